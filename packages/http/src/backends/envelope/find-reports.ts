import { isRecord } from '../../is-record.ts';
import type { Entry } from '../find-in.ts';
import { decode } from './decode.ts';
import { namesPlace } from './names-place.ts';

/** The keys under which one report on a request has the next: a cause, a driver's error, further details. */
const INNER = /error$|^(details?|message|extensions|exception|cause|original|parent|meta|json|shape|response|http)$/i;
const LIST = /^(errors|graphQLErrors)$/;
const TEXT =
  /^((server|error|sql|exception)?_?(message|msg|error)|details?|(error_)?description|title|reason|exception)$/i;
const CODE = /^((error_?)?(code|type)|name|error|exception|classification)$/i;
const MOST_REPORTS = 32;
const MOST_MEMBERS = 100;

function isInner(key: string, member: unknown, { message }: Entry): boolean {
  // tRPC describes its error in `data`. Other backends have a record there.
  if (key === 'data') return message !== undefined && isRecord(member) && ('code' in member || 'httpStatus' in member);
  return INNER.test(key) || (LIST.test(key) && Array.isArray(member));
}

/** The objects in a body that describe its failure, the outermost first. Of several errors, none speaks for the rest. */
export function findReports(body: unknown): Entry[] {
  const toReport = (node: unknown) => [Array.isArray(node) && node.length === 1 ? node[0] : node].filter(isRecord);
  const reports = toReport(body);
  // The loop goes on through the reports that it adds.
  for (const report of reports) {
    for (const key of Object.keys(report).slice(0, MOST_MEMBERS)) {
      if (reports.length < MOST_REPORTS && isInner(key, report[key], report))
        reports.push(...toReport(decode(report[key])));
    }
  }
  return reports;
}

function membersOf(reports: readonly Entry[], kind: RegExp): string[] {
  return reports.flatMap((report) =>
    Object.entries(report)
      .slice(0, MOST_MEMBERS)
      .flatMap(([key, member]) => (kind.test(key) && typeof member === 'string' ? member : [])),
  );
}

/** The codes and class names in reports. */
export function codesOf(reports: readonly Entry[]): string[] {
  return membersOf(reports, CODE);
}

/** The reports that are about the whole request, with their sentences. A body that is text is its own sentence. */
export function aboutRequest(body: unknown): { reports: Entry[]; texts: string[] } {
  const reports = findReports(body).filter((report) => !namesPlace(report));
  return { reports, texts: typeof body === 'string' ? [body] : membersOf(reports, TEXT) };
}

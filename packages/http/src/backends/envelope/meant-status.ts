import { foldCode } from '../faults/sent-code.ts';
import { aboutRequest, codesOf, findReports } from './find-reports.ts';

const INTERNAL = /^internal(server)?error$/;

/** The codes of GraphQL servers, tRPC, Connect, Twirp and Hasura. 42501 is Postgres's for a refused row. */
const STATUSES: readonly (readonly [RegExp, number])[] = [
  [/^(unauthenticated|unauthori[sz]ed|authnotauthenticated)$/, 401],
  [/^(forbidden|permission(denied|error)|accessdenied|authnotauthorized|42501)$/, 403],
  [/^notfound$/, 404],
  [/^(timeout|deadlineexceeded|gatewaytimeout)$/, 504],
  [/^(conflict|alreadyexists|aborted)$/, 409],
  [/^payloadtoolarge$/, 413],
  [/^unsupportedmediatype$/, 415],
  [/^(toomanyrequests|resourceexhausted|ratelimited|throttled)$/, 429],
  [/^(internal|(internal)?servererror|internalerror|unknown|unexpected(failure)?|dataloss|postgreserror)$/, 500],
  [/^((not|un)implemented|badgateway|(service)?unavailable|(downstreamservice|subrequesthttp)error)$/, 500],
];

/** What next-safe-action, Next.js and GraphQL servers put in the place of an exception's message. */
const MASKED =
  /^(Something went wrong while executing the operation|An error occurred in the Server Components render\b.*|Internal server error|Unexpected (execution )?error)\.?$/i;

/** The codes that PostgREST answers with a 5xx. Supabase throws its error without the status. */
const DATABASE_FAULT = /^((0[89]|2[5D]|3[89B]|40|5[3-8]|F0|HV|XX)\w{3}|PGRST00\d)$/;

const STATUS_KEYS = ['httpStatus', 'statusCode', 'status_code', 'status', 'code'];

function isFailure(status: unknown): status is number {
  return typeof status === 'number' && status >= 400 && status < 600;
}

/**
 * The status that a body stands for: 401 for a 200 with the code `UNAUTHENTICATED`. 422 is also the default for a failure
 * with no status, and 400 is GraphQL's for most. Any other 4xx is believed, unless the code is a server error's.
 */
export function meantStatus(body: unknown, given: number): number {
  const isVague = given < 400 || given === 422;
  const { reports, texts } = aboutRequest(body);
  const stated = reports.flatMap((report) => STATUS_KEYS.map((key) => report[key]));
  const number = stated.find(isFailure);
  // Apollo Server gives this code to whatever is thrown, so also to NestJS's exceptions, which state their own status.
  if (codesOf(findReports(body)).some((code) => INTERNAL.test(foldCode(code)))) return number ?? 500;
  if (!isVague && given !== 400) return given;

  // Google's `status` is a code in capitals. In small letters it may be a record's.
  const codes = [...codesOf(reports), ...stated.filter((code) => typeof code === 'string' && /^[A-Z_]+$/.test(code))];
  const named = codes.map(foldCode).flatMap((code) => STATUSES.find(([words]) => words.test(code))?.[1] ?? []);
  const isOfServer =
    texts.some((text) => MASKED.test(text)) ||
    reports.some((report) => 'hint' in report && DATABASE_FAULT.test(`${report.code}`));
  const [first = isOfServer ? 500 : undefined] = named;
  if (first && !(first >= 500 && number)) return first;
  return (isVague && number) || given;
}

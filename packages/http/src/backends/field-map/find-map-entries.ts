import { findSentence } from '../../find-sentence.ts';
import { isReadable } from '../../is-readable.ts';
import { isRecord } from '../../is-record.ts';
import { isStockPhrase } from '../../is-stock-phrase.ts';
import { isMarker } from '../../paths/segment-kinds.ts';
import { decode } from '../envelope/decode.ts';
import type { ReaderContext } from '../reader.ts';
import type { MapEntry } from './map-entry.ts';
import { toMapEntries } from './to-map-entries.ts';

export interface Search extends ReaderContext {
  /** Whether an entry is in a backend's stock words or codes, which only a field's error is. */
  readonly isStock: (entry: MapEntry) => boolean;
}

type Member = readonly [key: string, value: unknown];

const DEEPEST = 8;

/** Holds errors and nothing else. */
const ERRORS = /^((field|form|global|general|validation)_?error|([a-z]+_?)?errors|model_?state|full_?messages)$/i;
/** May hold errors, or anything else. */
const ENVELOPE =
  /^((server|original)?error|details?|messages?|extra|fields|validation|extensions|exception|json|params)$/i;
/** More likely to hold anything else. */
const DATA = /^(data|result|response|payload|meta)$/i;
/** Holds what is said of the whole request, unless there is more to show that it is a field. */
const SUMMARY = /^((error_?)?message|detail|(server)?error|msg|error_description)$/i;
/** Describes the response, unless the form has such a field. */
const ABOUT =
  /^(status(_?code)?|(error_?)?code|success|ok|type|title|instance|path|url|method|timestamp|(trace|request)_?id|exception|stack|details|hint|description|reason)$/i;
/** Describes the response where it holds an id, a path or a reason phrase, though the form may have such a field. */
const LABEL =
  /^(file|name|class(_?name)?|id|key|source|target|resource|category|kind|level|severity|version|link|ur[il])$/i;
const WARNINGS = /^warnings?$/i;
const CLASS_NAME = /^\w+(Error|Exception)$/;
/** Written for a person, as opposed to an id or a token. */
const WORDS = /\s|^[A-Z][a-z]+\.?$|[^ -~]/;

function isNested(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}

function hasSummary(members: readonly Member[]): boolean {
  return members.some(([key, value]) => SUMMARY.test(key) && typeof value === 'string');
}

/** Django's `as_json()` gives text, which views put into a JSON response as it is. Text that was cut off is dropped. */
function parseEmbedded(value: unknown): unknown {
  const parsed = decode(value);
  return typeof parsed === 'string' && /^[{[]/.test(parsed) ? undefined : parsed;
}

/** Whether a member labels the response, as `type: 'https://…'` does. `code: 'invalid'` does only beside a summary. */
function isLabel([name, text]: Member, hasOwnSummary: boolean, search: Search): boolean {
  if (typeof text !== 'string' || !(ABOUT.test(name) || LABEL.test(name))) return false;
  if (WORDS.test(text)) return isStockPhrase(text) || (/^(file|stack)$/.test(name) && !isReadable(text));
  return name !== 'title' && (hasOwnSummary || !search.isStock({ name, text }));
}

/** Whether an object under a key of any name has lists of errors for the form's fields. */
function listsFields([key, value]: Member, search: Search): boolean {
  if (!isRecord(value) || WARNINGS.test(key) || search.isField({ name: key })) return false;
  const isListed = ([name, list]: Member) =>
    Array.isArray(list) && WORDS.test(`${list[0]}`) && search.isField({ name }) && !isNested(search.valueAt({ name }));
  return Object.entries(value).some(isListed);
}

function isOwn(name: string | undefined, search: Search): boolean {
  return name !== undefined && (isMarker(name) || search.isField({ name }));
}

/**
 * A key such as `errors` or `details` can be a field too. It is then an envelope only if it holds other fields, or
 * stands beside a summary, which a map of fields does not have.
 */
function isEnvelope([key, value]: Member, hasOwnSummary: boolean, search: Search): boolean {
  if (!search.isField({ path: [key] })) return true;
  const group = search.valueAt({ path: [key] });
  if (hasOwnSummary && !isNested(group) && !SUMMARY.test(key)) return true;
  const isOutside = (name: string) => search.isField({ name }) && search.valueAt({ name: `${key}.${name}` }) === group;
  return isRecord(value) && Object.keys(value).some(isOutside);
}

/** Whether an object reports on the request, as opposed to being a map of fields throughout. */
function isReport(members: readonly Member[], search: Search): boolean {
  const isAbout = ([key, value]: Member) =>
    !isNested(value) &&
    (CLASS_NAME.test(`${value}`) || ((ABOUT.test(key) || SUMMARY.test(key)) && !isOwn(key, search)));
  const showsFields = ([name, value]: Member) =>
    isOwn(name, search) &&
    toMapEntries(value, name, search).some(
      (entry) => isNested(value) || !(ABOUT.test(name) || SUMMARY.test(name)) || search.isStock(entry),
    );
  const hasData = members.some(([, value]) => typeof value === 'number' || typeof value === 'boolean');
  return hasData || members.some(isAbout) || (hasSummary(members) && !members.some(showsFields));
}

/** Everything below a key such as `errors` is an error, except a code or a status that stands beside a summary. */
function inErrors(node: unknown, search: Search, depth: number): MapEntry[] {
  if (!isRecord(node) || depth >= DEEPEST) return toMapEntries(node, undefined, search);
  const members = Object.entries(node);
  return members.flatMap(([key, value]) => {
    if (search.isField({ name: key })) return toMapEntries(value, key, search);
    // Devise sends each error twice.
    if (key === 'full_messages' && members.length > 1) return [];
    if (ERRORS.test(key)) return inErrors(value, search, depth + 1);
    if (typeof value !== 'string') return toMapEntries(value, key, search);
    return ABOUT.test(key) && hasSummary(members)
      ? []
      : toMapEntries(value, SUMMARY.test(key) ? undefined : key, search);
  });
}

/** An envelope counts if what it holds is evidently errors. Beside a summary, `data` is often the record in conflict. */
function inEnvelope([key, value]: Member, hasSentence: boolean, search: Search, depth: number): MapEntry[] {
  const entries = findMapEntries(value, search, depth + 1);
  const isSentences = SUMMARY.test(key) || (!hasSentence && /^(details|messages)$/i.test(key));
  const isErrors = isRecord(value) ? Object.keys(value).some((inner) => ERRORS.test(inner)) : isSentences;
  // WordPress has its `params` beside the status, which no record does.
  const mayBeRecord =
    hasSentence &&
    DATA.test(key) &&
    Object(value).status !== search.status &&
    !Object.values(Object(value)).some(Array.isArray);
  const isEvident = (entry: MapEntry) =>
    search.isStock(entry) || ((!mayBeRecord || !!(entry.code && entry.text)) && isOwn(entry.name, search));
  return isErrors || entries.some(isEvident) ? entries : [];
}

/** Finds the errors in a body that is a map of fields, or has one in an envelope such as `{ data: { errors } }`. */
export function findMapEntries(body: unknown, search: Search, depth = 0): MapEntry[] {
  if (Array.isArray(body)) return toMapEntries(body, undefined, search);
  if (!isRecord(body) || depth >= DEEPEST) return [];

  const members = Object.entries(body);
  const hasOwnSummary = members.some(
    ([name, text]) => SUMMARY.test(name) && typeof text === 'string' && !search.isStock({ name, text }),
  );
  const opened = (kind: RegExp) =>
    members
      .filter(([key]) => kind.test(key))
      .map(([key, value]): Member => [key, parseEmbedded(value)])
      .filter((member) => isEnvelope(member, hasOwnSummary, search));
  const lists = opened(ERRORS);
  const maps = hasOwnSummary ? members.filter((member) => listsFields(member, search)) : [];
  const envelopes = [...new Map([...opened(ENVELOPE), ...opened(DATA), ...maps])].filter(([, value]) =>
    isNested(value),
  );
  const labels = members.filter((member) => isLabel(member, hasOwnSummary, search));
  const taken = new Set([...lists, ...envelopes, ...labels].map(([key]) => key));
  const rest = members.filter(([key]) => !taken.has(key));
  const isMap = !labels.some(([key]) => ABOUT.test(key)) && !isReport(rest, search);
  const hasSentence = !isMap && findSentence(Object.fromEntries(rest)) !== undefined;

  const listed = lists.flatMap(([, value]) => inErrors(value, search, 0));
  const found = listed.length ? listed : envelopes.flatMap((member) => inEnvelope(member, hasSentence, search, depth));
  const saysMore = hasSentence || found.length > 0;
  const hasFurtherData = saysMore || (!isMap && hasSummary(rest));

  const loose = rest.flatMap(([key, value]) => {
    const entries = toMapEntries(value, key, search);
    const isAbout = !isNested(value) && (ABOUT.test(key) || SUMMARY.test(key) || CLASS_NAME.test(`${value}`));
    if (isAbout && (!isMap || found.length)) return [];
    if (isOwn(key, search)) return isNested(value) || !saysMore ? entries : entries.filter(search.isStock);
    // Beside errors or a summary, what is no field of the form is taken for further data, such as a stack trace.
    if (hasFurtherData) return [];
    return isNested(value) || WORDS.test(`${value}`) ? entries : entries.filter(search.isStock);
  });
  return [...found, ...loose];
}

// Tells by its shape whether a value reports a failure. It knows nothing of responses, and reads no error.
import { idOf, isSame } from '@formglot/schema/internal.ts';
import { isRecord } from '../is-record.ts';

type Members = Readonly<Record<string, unknown>>;
type Sign = readonly [key: RegExp, holds: (value: unknown, group: Members, sent: Members) => unknown];

export interface FoundFailure {
  /** The object or list that has the sign. */
  readonly report: unknown;
  /** It may as well be the record that was saved, with a column such as `error` or `status`. */
  readonly mayBeRecord: boolean;
}

const DEEPEST = 4;
const IDENTITY = /^(_?id|pk|uuid|(?!req|trace|span|correlation|error|event)[a-z]+(Id|_id)|(cre|upd)ated(At|_at))$/;
const FLAG = /^((is_?)?(success|succeeded|ok|saved|valid)|status|result)$/i;
const FAILED = /(^|_)(error|fail(ed|ure)?|rejected)$/i;
/** What an action gives beside its error and the values that it hands back. */
const BESIDE_ERROR = /error|^(message|code|status|success|ok|values|fields|data)$/i;
/** The words by which a lone `message` tells of a failure. */
const REFUSAL =
  /\b(error|failed|invalid|unauthenticated|unauthori[sz]ed|forbidden|denied|too many|not (found|authenticated|allowed|provided)|already (exists|registered|taken))\b/i;

const fold = (key: string) => key.toLowerCase().replace(/[_-]/g, '');

/** Whether there is text in a value. Clients say "no errors" with `null`, `[]`, `{}`, `{ email: [] }` and `0`. */
export function isFilled(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object') return typeof value === 'string' && value !== '';
  return (
    value instanceof Error || depth > DEEPEST || Object.values(value ?? {}).some((part) => isFilled(part, depth + 1))
  );
}

/** A 4xx or 5xx, also as text. */
export function isFailedStatus(status: unknown): boolean {
  return typeof status !== 'object' && /^[45]\d\d$/.test(String(status));
}

/** `0` and `{ code: 0, message: 'success' }` are ways to say that there is none. */
function isError(error: unknown): boolean {
  return error === true || (isFilled(error) && ![error, Object(error).code].some((code) => code === 0 || code === '0'));
}

function isOff(flag: unknown): boolean {
  return flag === false || flag === 'false';
}

function isErrorList(list: unknown): boolean {
  const isEntry = (entry: unknown) => {
    const { id, message, msg, error, path, loc, field } = Object(entry);
    return !id && (isRecord(error) || ((message ?? msg) && (path ?? loc ?? field)));
  };
  // Some clients give a pair of the data and the error.
  return (
    Array.isArray(list) && (list.some((entry) => entry instanceof Error) || (!!list.length && list.every(isEntry)))
  );
}

/** `{ email: ['Enter a valid address.'] }`: lists of sentences throughout, where the form sent none. */
function isSentenceMap(node: unknown, sent: unknown, depth = 0): boolean {
  const parts = typeof node === 'object' && node && depth <= DEEPEST ? Object.entries(node) : [];
  const sentByKey = new Map(Object.entries(Object(sent)).map(([key, value]) => [fold(key), value]));
  const isSentence = (text: unknown) =>
    typeof text === 'string' && /\s|[^ -~]/.test(text) && ![sent].flat().includes(text);
  const isPart = ([key, part]: [string, unknown]) =>
    Array.isArray(node) && (isSentence(part) || (isRecord(part) && !isFilled(part)))
      ? true
      : isSentenceMap(part, sentByKey.get(fold(key)), depth + 1);
  return parts.length > 0 && parts.every(isPart) && isFilled(node);
}

function namesField(errors: unknown, sent: Members): boolean {
  const fields = new Set(['nonfielderrors', 'all', 'base', ...Object.keys(sent).map(fold)]);
  return isRecord(errors) && Object.keys(errors).some((key) => fields.has(fold(key)) && isFilled(errors[key]));
}

/** No record has these. */
const SURE_SIGNS: readonly Sign[] = [
  [/^(validation|user|\w+User|field|form|graphQL)Errors$|^serverError$/, (errors) => isFilled(errors)],
  [
    /^errors?$/,
    (errors, group, sent) => errors instanceof Error || (errors && group.jsonrpc) || namesField(errors, sent),
  ],
  [/^(detail|issues|violations|problems)$/, isErrorList],
  [/^__typename$/, (name, { message }) => message && /Error$/.test(`${name}`)],
];

/** A record seldom has these, and it takes more than an `id` to be one. */
const FLAGS: readonly Sign[] = [
  [/^(is_?)?(success|succeeded|ok)$/i, (flag) => isOff(flag) || flag === 0],
  [/^err_?code$/i, (code) => Number(code)],
];

/** A record can have these as columns. */
const LIKELY_SIGNS: readonly Sign[] = [
  [/^(((validation|field|form|is|has)_?)?error(s|_?message)?|err)$/i, isError],
  [FLAG, (flag) => isOff(flag) || (typeof flag === 'string' && FAILED.test(flag))],
  [/^status(_?code)?$/i, isFailedStatus],
  [/^code$/, (code, { message, msg, hint }) => (message ?? msg) && (isFailedStatus(code) || hint !== undefined)],
];

/** Whether all that a value has is a sentence, and that tells of a failure: `{ detail: 'Not authenticated' }`. */
export function saysFailure(value: unknown): boolean {
  const { detail, message = detail, type, title, ...rest } = Object(value);
  return isRecord(value) && !Object.keys(rest).length && typeof message === 'string' && REFUSAL.test(message);
}

/** Where an envelope has its content: under `data`, or as its only group, as in GraphQL's `{ signUp: { userErrors } }`. */
function contentsOf(group: Members, parentKey: string): [string, unknown][] {
  const members = Object.entries(group).filter(([key]) => key !== '__typename');
  const isOpen = members.length === 1 || parentKey === 'data';
  return members.filter(([key, value]) => isRecord(value) && (isOpen || /^(data|body|result)$/.test(key)));
}

function find(node: unknown, sent: Members, stored: Members, keys: readonly string[]): FoundFailure | undefined {
  if (node instanceof Error || (!keys.length && isErrorList(node))) return { report: node, mayBeRecord: false };
  // The answers to several requests, or to several records.
  if (Array.isArray(node) && !keys.length) return surest(node.flatMap((item) => find(item, sent, stored, ['']) ?? []));
  if (!isRecord(node) || keys.length > DEEPEST) return undefined;
  const members = Object.entries(node);
  // What the record that is being edited had before is no news in the same record.
  const before = idOf(node) !== undefined && idOf(node) === idOf(stored) ? stored : {};
  const own = members.filter(([key, value]) => !isSame(value, sent[key]));
  const news = own.filter(([key, value]) => !isSame(value, before[key]));
  const has = (signs: readonly Sign[]) =>
    news.some(([key, value]) => signs.some(([name, holds]) => name.test(key) && holds(value, node, sent)));
  if (has(SURE_SIGNS) || (namesField(node, sent) && isSentenceMap(node, sent))) {
    return { report: node, mayBeRecord: false };
  }

  const hasIdentity = own.some(([key, value]) => IDENTITY.test(key) && (value || value === 0));
  // A failed action may hand the values back too. A record has more beside them.
  const repeatsInput =
    members.some((member) => !own.includes(member) && isFilled(member[1])) &&
    own.some(([key]) => !(key in sent) && !BESIDE_ERROR.test(key));
  const isVouchedFor = (node.success ?? node.ok) === true;
  if (has(FLAGS)) return { report: node, mayBeRecord: hasIdentity && repeatsInput };
  if (has(LIKELY_SIGNS)) return { report: node, mayBeRecord: hasIdentity || repeatsInput || isVouchedFor };
  const contents = hasIdentity || repeatsInput ? [] : contentsOf(node, keys.at(-1) ?? '');
  const found = surest(contents.flatMap(([key, content]) => find(content, sent, stored, [...keys, key]) ?? []));
  // An import that has succeeded lists the rows that it left out.
  const listsRows =
    isVouchedFor && Array.isArray(Object(found?.report).errors) && Object(found?.report).success !== false;
  return found && listsRows ? { ...found, mayBeRecord: true } : found;
}

function surest(found: readonly FoundFailure[]): FoundFailure | undefined {
  return found.find((one) => !one.mayBeRecord) ?? found[0];
}

/**
 * Finds the sign of a failure in what a client gave, or in a body. `sent` tells an error from an echo of the input.
 *
 * @example
 * findFailure({ data: { signUp: { userErrors: [{ message: 'Taken' }] } } }, sent); // { report: { userErrors }, … }
 */
export function findFailure(result: unknown, sent: unknown, record?: unknown): FoundFailure | undefined {
  return find(result, Object(sent), Object(record), []);
}

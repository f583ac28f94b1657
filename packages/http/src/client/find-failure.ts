// Tells by its shape whether a value reports a failure. It knows nothing of responses, and reads no error.
import { isSame } from '@formglot/schema/is-same.ts';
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
const FAILED: readonly unknown[] = ['error', 'fail', 'failed', 'failure'];
const IDENTITY = /^(_?id|uuid|(cre|upd)ated_?at)$/i;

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

function isErrorList(list: unknown): boolean {
  const isError = (entry: unknown) => {
    const { id, message, msg, error, path, loc, field } = Object(entry);
    return !id && (isRecord(error) || ((message ?? msg) && (path ?? loc ?? field)));
  };
  // Some clients give a pair of the data and the error.
  return (
    Array.isArray(list) && (list.some((entry) => entry instanceof Error) || (!!list.length && list.every(isError)))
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
];

/** A record can have these as columns. */
const LIKELY_SIGNS: readonly Sign[] = [
  [/^((validation|field|form|is|has)_?)?error(s|_?message)?$/i, (errors) => errors === true || isFilled(errors)],
  [/^(is_?)?(success|succeeded|ok)$/i, (flag) => flag === false],
  [/^(status|status_?code)$/i, (status) => isFailedStatus(status) || FAILED.includes(status)],
  [/^code$/, (code, { message, msg, hint }) => (message ?? msg) && (isFailedStatus(code) || hint !== undefined)],
  [/^detail$/, (detail, { type, title, ...rest }) => isFilled(detail) && Object.keys(rest).length === 1],
];

/** Where an envelope has its content: under `data`, or as its only group, as in GraphQL's `{ signUp: { userErrors } }`. */
function contentsOf(group: Members, parentKey: string): [string, unknown][] {
  const members = Object.entries(group).filter(([key]) => key !== '__typename');
  const isOpen = members.length === 1 || parentKey === 'data';
  return members.filter(([key, value]) => isRecord(value) && (isOpen || /^(data|body|result)$/.test(key)));
}

function find(node: unknown, sent: Members, keys: readonly string[]): FoundFailure | undefined {
  if (node instanceof Error || (!keys.length && isErrorList(node))) return { report: node, mayBeRecord: false };
  if (!isRecord(node) || keys.length > DEEPEST) return undefined;
  const members = Object.entries(node);
  const isEcho = ([key, value]: [string, unknown]) => isSame(value, sent[key]);
  const own = members.filter((member) => !isEcho(member));
  const has = (signs: readonly Sign[]) =>
    own.some(([key, value]) => signs.some(([name, holds]) => name.test(key) && holds(value, node, sent)));
  if (has(SURE_SIGNS) || (namesField(node, sent) && isSentenceMap(node, sent))) {
    return { report: node, mayBeRecord: false };
  }

  // A failed action may hand the values back as well, so a flag counts for more than an echo does.
  const flag = node.success ?? node.ok;
  const mayBeRecord =
    members.some(([key, value]) => IDENTITY.test(key) && (value || value === 0)) ||
    (flag !== false && members.some((member) => isEcho(member) && isFilled(member[1])));
  if (has(LIKELY_SIGNS)) return { report: node, mayBeRecord: mayBeRecord || flag === true };
  const found = (mayBeRecord ? [] : contentsOf(node, keys.at(-1) ?? '')).flatMap(
    ([key, content]) => find(content, sent, [...keys, key]) ?? [],
  );
  return found.find((one) => !one.mayBeRecord) ?? found[0];
}

/**
 * Finds the sign of a failure in what a client gave, or in a body. `sent` tells an error from an echo of the input.
 *
 * @example
 * findFailure({ data: { signUp: { userErrors: [{ message: 'Taken' }] } } }, sent); // { report: { userErrors }, … }
 */
export function findFailure(result: unknown, sent: unknown): FoundFailure | undefined {
  return find(result, Object(sent), []);
}

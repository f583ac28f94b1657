import type { Fault, Path } from '@formglot/schema';
import { toFault } from '@formglot/schema/internal.ts';
import { isRecord } from '../is-record.ts';
import { toKeys } from './faults/located-fault.ts';
import { mergeBranches } from './faults/merge-branches.ts';
import { type Entry, entriesOf, findEntries, findIn } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { readSentence } from './sentences/read-sentence.ts';
import { valibotSentence } from './sentences/valibot-sentence.ts';

function isIssue({ kind, type }: Entry): boolean {
  return /^(schema|validation|transformation)$/.test(`${kind}`) && typeof type === 'string';
}

/** Default messages, in any of valibot's languages, quote the input, or set what was expected against it. */
function authorsText({ message, expected, received }: Entry): string | undefined {
  if (typeof message !== 'string' || valibotSentence(message)) return undefined;
  const quotes = (part: unknown): part is string => typeof part === 'string' && message.includes(part);
  return quotes(received) && (received[0] === '"' || (quotes(expected) && /\D/.test(expected))) ? undefined : message;
}

/** What `toFault` goes by. JSON turns a file into `{}`, and the form's value stands in for an input that was taken out. */
function inputOf(issue: Entry, value: unknown): unknown {
  if (/size$/.test(`${issue.type}`)) return new Blob();
  if ('input' in issue || issue.received === 'undefined') return issue.input;
  return Array.isArray(value) ? value : 'withheld';
}

function faultOf(issue: Entry, value: unknown): Fault {
  const { kind, type, expected, received, requirement, path, message, fault } = issue;
  // Formglot's own fields say what they mean. Their message is the code, unless an author gave one.
  if (isRecord(fault) && typeof fault.code === 'string') {
    const { code, params, text } = fault;
    // It came as JSON.
    return { code, params: isRecord(params) ? (params as Fault['params']) : {}, text: text ? `${text}` : undefined };
  }
  const text = authorsText(issue);
  // JSON does not keep a RegExp, and a handler may have taken the input out. The sentence tells then.
  const isLossy = type === 'regex' || (!('input' in issue) && received !== 'undefined');
  const told = isLossy ? valibotSentence(message, value) : undefined;
  if (told) return told;
  const { code, params } = toFault({
    kind: `${kind}`,
    type: `${type}`,
    input: inputOf(issue, value),
    expected: typeof expected === 'string' ? expected : null,
    received: `${received}`,
    message: '',
    requirement,
    path: path ? [] : undefined,
  });
  return { code, params, text };
}

function readIssue(issue: Entry, base: Path, context: ReaderContext): RawError[] {
  const path = [...base, ...toKeys(issue.path)];
  const own = { path, ...faultOf(issue, context.valueAt({ path })) };
  const inner = entriesOf(issue.issues).flatMap((part) => readIssue(part, path, context));
  const isInside = (error: RawError) => (error.path?.length ?? 0) > path.length;
  return own.text || !inner.length ? [own, ...inner.filter(isInside)] : mergeBranches(inner, isInside);
}

/** Reads valibot's issues: bare, wrapped, or in a serialised ValiError or `safeParse` result. */
export function readValibot(body: unknown, context: ReaderContext): RawError[] | undefined {
  return findEntries(body, isIssue)?.flatMap((issue) => readIssue(issue, [], context));
}

function isSentences(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((sentence) => typeof sentence === 'string');
}

/** Reads what valibot's `flatten` makes: `{ root, nested, other }`. Each of those can be a field in a plain map too. */
export function readValibotFlat(body: unknown, { isField, valueAt }: ReaderContext): RawError[] | undefined {
  return findIn(body, (node, keys) => {
    if (!isRecord(node)) return undefined;
    const { root = [], other = [], nested = {}, ...rest } = node;
    const hasOtherErrors = Object.values(rest).some((member) => typeof member === 'object' && member);
    if (hasOtherErrors || !isRecord(nested) || !isSentences(root) || !isSentences(other)) return undefined;
    if (!Object.values(nested).every(isSentences)) return undefined;

    const read = (sentences: unknown, name?: string) =>
      [sentences].flat().map((text) => ({ name, stock: valibotSentence(text, valueAt({ name })), text: `${text}` }));
    const errors = [
      ...Object.entries(nested).flatMap(([name, list]) => read(list, name)),
      ...read([...root, ...other]),
    ];
    const isFlat =
      errors.some(({ name, stock }) => stock || (name && isField({ name }))) ||
      ('nested' in node && !isField({ path: [...keys, 'nested'] }));
    return isFlat
      ? errors.map(({ name, stock, text }) => ({ name, ...(stock ?? readSentence(text, valueAt({ name }))) }))
      : undefined;
  });
}

import { isRecord } from '../is-record.ts';
import { type RawPath, toSegments } from '../paths/to-segments.ts';
import { place } from './faults/finding.ts';
import { sentCode } from './faults/sent-code.ts';
import { type Entry, findIn, toEntries } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { readSentence } from './sentences/read-sentence.ts';

/** The RFCs only give examples, `{ pointer, detail }` and `{ name, reason }`, so APIs choose their own members. */
// biome-ignore format: a list of words
const PLACES = [
  'pointer', 'field', 'fieldName', 'propertyPath', 'property', 'propertyName', 'path', 'parameter', 'param', 'name',
];
// biome-ignore format: a list of words
const TEXTS = [
  'detail', 'message', 'reason', 'errorMessage', 'defaultMessage', 'description', 'msg', 'messages', 'errors', 'error', 'title',
];

function nameOf(entry: Entry): string | undefined {
  // `name` is also what a serialised exception is called.
  const key = PLACES.find(
    (member) => typeof entry[member] === 'string' && !/^[A-Z]\w*(Error|Exception)$/.test(entry[member]),
  );
  return key && `${entry[key]}`;
}

function sentencesOf(entry: Entry): unknown[] {
  const lists = TEXTS.map((member) => [entry[member]].flat());
  return lists.find(([first]) => first && typeof first === 'string') ?? [];
}

function isViolation(entry: Entry): boolean {
  return nameOf(entry) !== undefined && (sentencesOf(entry).length > 0 || typeof entry.code === 'string');
}

/** Bean Validation starts the path of a method's argument with the method and the parameter: `create.order.name`. */
function placeOf(entry: Entry, isOfMethod: boolean, { isField }: ReaderContext): RawPath {
  const name = nameOf(entry);
  if (!name) return {};
  if (name === entry.pointer && /^(#|\/)/.test(name)) return { pointer: name };
  const keys = toSegments({ name }).map(({ key }) => key);
  const inArgument = { path: keys.slice(keys.length > 2 ? 2 : 1) };
  if (keys.length < 2) return { name };
  if (isOfMethod || entry.constraintType === 'PARAMETER') return inArgument;
  return /^arg\d+$/.test(`${keys[1]}`) && isField(inArgument) ? inArgument : { name };
}

/**
 * Reads a list of errors that each name their place: the `errors` of RFC 9457, the `invalid-params` of RFC 7807, the
 * `violations` of Zalando's Problem, Quarkus and Symfony, and the `{ field, message }` that handlers write themselves.
 */
export function readProblemDetails(body: unknown, context: ReaderContext): RawError[] | undefined {
  const { title, type } = Object(body);
  const isQuarkus = title === 'Constraint Violation' && type === undefined;
  const isLone = (node: unknown): node is Entry =>
    isRecord(node) &&
    [node.pointer, node.field, node.param].some((name) => typeof name === 'string' && context.isField({ name }));
  const readList = (list: unknown, keys: readonly string[]) => {
    // The rows of a form's own list, such as `details`, can have a `name` and a `description` too.
    const isRows = Array.isArray(context.valueAt({ path: keys }));
    const isOwn = (entry: Entry) => isViolation(entry) && (!isRows || context.isField({ name: nameOf(entry) }));
    return toEntries(list, (entry) => isOwn(entry) || keys.at(-1) === 'globalErrors');
  };

  const entries =
    findIn(body, readList) ?? findIn(body, (node) => (isLone(node) ? toEntries([node], isViolation) : undefined));
  return entries?.flatMap((entry) => {
    const at = placeOf(entry, isQuarkus, context);
    const value = entry.rejectedValue ?? entry.invalidValue ?? entry.value ?? context.valueAt(at);
    const [first, ...others] = sentencesOf(entry);
    return [first, ...others].flatMap((sentence) => {
      const finding = readSentence(sentence, value);
      return place(at, { ...finding, code: finding.code ?? sentCode(entry.code) });
    });
  });
}

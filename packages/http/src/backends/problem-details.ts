import { isRecord } from '../is-record.ts';
import { keysIn, type RawPath } from '../paths/to-segments.ts';
import { type LocatedFault, place, toKeys } from './faults/located-fault.ts';
import { HEADERS, headerRefusal } from './faults/refusal.ts';
import { foldCode, sentCode } from './faults/sent-code.ts';
import { withoutWrapper } from './faults/without-wrapper.ts';
import { type Entry, findIn, toEntries } from './find-in.ts';
import { goFault } from './go-validator.ts';
import { humaSentence } from './huma.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { rustFault } from './rust-validator.ts';
import { readSentence } from './sentences/read-sentence.ts';

/** The RFCs only give examples, `{ pointer, detail }` and `{ name, reason }`, so APIs choose their own members. */
// biome-ignore format: a list of words
const PLACES = [
  'pointer', 'namespace', 'field', 'fieldname', 'failedfield', 'propertypath', 'property', 'propertyname', 'path',
  'parameter', 'param', 'paramname', 'argumentname', 'argument', 'attribute', 'name', 'key', 'target', 'location',
];
/** Each lists several fields. A list under any other member is one path. */
const SEVERAL = ['fields', 'keys', 'paramnames', 'invalidargs'];
/** Outside a list of errors, these describe the request or the exception. */
const AMBIGUOUS = /^(path|name|location|namespace|target)$/;
// biome-ignore format: a list of words
const TEXTS = [
  'detail', 'message', 'reason', 'errormessage', 'defaultmessage', 'description', 'msg', 'messages', 'errors', 'error', 'title',
];
/** Where an error says which part of the request it is in. */
const SOURCES = ['source', 'in', 'location', 'locationtype'];
/** What a path starts with when it leads from the request, or from a mutation's arguments. */
const REQUEST_PART = /^(body|query|path|params|input)$/;
/** Each sentence goes to each of an error's fields, so both are limited. */
const MOST_EACH = 50;

/** An error's members in one spelling, with those of its `meta` and `extensions` that name a place. */
function fold(entry: Entry): Entry {
  const folded = (node: unknown) =>
    Object.entries(isRecord(node) ? node : {}).map(([key, member]) => [foldCode(key), member] as const);
  const inner = [entry.meta, entry.extensions].flatMap(folded).filter(([key]) => !AMBIGUOUS.test(key));
  const places = inner.filter(([key]) => PLACES.includes(key) || SEVERAL.includes(key));
  return Object.fromEntries([...places, ...folded(entry).filter(([, member]) => member !== null)]);
}

function isPlace(member: unknown): boolean {
  if (Array.isArray(member)) return typeof member[0] === 'string';
  // `name` is also what a serialised exception is called.
  return typeof member === 'string' && !/^[A-Z]\w*(Error|Exception)$/.test(member);
}

function placeKey(entry: Entry): string | undefined {
  // `namespace` is the whole path in Go's validator, and something else without its `tag`.
  const key = PLACES.find((member) => isPlace(entry[member]) && (member !== 'namespace' || entry.tag));
  return key ?? SEVERAL.find((member) => Array.isArray(entry[member]) && isPlace(entry[member]));
}

function sentencesOf(entry: Entry): unknown[] {
  const lists = TEXTS.map((member) => [entry[member]].flat());
  return lists.find(([first]) => first && typeof first === 'string') ?? [];
}

function isViolation(entry: Entry): boolean {
  return (
    placeKey(entry) !== undefined && (sentencesOf(entry).length > 0 || typeof (entry.code ?? entry.tag) === 'string')
  );
}

function toPlace(entry: Entry, key: string, isOfMethod: boolean, context: ReaderContext): RawPath {
  const given = entry[key];
  if (key === 'pointer' && /^[#/]/.test(`${given}`)) return { pointer: `${given}` };
  // Huma has `body` for the whole of it.
  if (!given || (key === 'location' && given === 'body')) return {};
  const at = Array.isArray(given) ? { path: toKeys(given) } : { name: `${given}` };
  const keys = keysIn(at);
  if (keys.length < 2) return at;
  if (REQUEST_PART.test(`${keys[0]}`) || /^(namespace|failedfield)$/.test(key)) return withoutWrapper(at, context);
  // Bean Validation starts the path of a method's argument with the method and the parameter: `create.order.name`.
  const inArgument = { path: keys.slice(keys.length > 2 ? 2 : 1) };
  if (isOfMethod || entry.constrainttype === 'PARAMETER') return inArgument;
  return /^arg\d+$/.test(`${keys[1]}`) && context.isField(inArgument) ? inArgument : at;
}

function placesOf(entry: Entry, isOfMethod: boolean, context: ReaderContext): RawPath[] {
  const key = placeKey(entry);
  if (key && SEVERAL.includes(key))
    return toKeys(entry[key])
      .slice(0, MOST_EACH)
      .map((name) => ({ name: `${name}` }));
  return [key ? toPlace(entry, key, isOfMethod, context) : {}];
}

function isOfHeader(entry: Entry): boolean {
  const key = placeKey(entry);
  // A `location` that is all of the place can be a field called `header`. Huma's goes on: `header.X-Key`.
  if (key === 'location')
    return /^(header|cookie)\./.test(`${entry.location}`) || HEADERS.test(`${entry.locationtype}`);
  return SOURCES.some((member) => typeof entry[member] === 'string' && HEADERS.test(entry[member]));
}

function faultOf(entry: Entry, sentence: unknown, value: unknown): LocatedFault {
  const { tag, param, params, code = entry.validatorkey } = entry;
  const said = humaSentence(sentence) ?? readSentence(sentence, value);
  const known = typeof tag === 'string' ? goFault(tag, param, value) : rustFault(code, params, value);
  if (!known) return { ...said, code: said.code ?? sentCode(code ?? tag) };
  // Go's own sentence has the tag without its limit, and gives way to the two.
  return said.source || said.text?.includes(`failed on the '${tag}' tag`) ? known : { ...known, text: said.text };
}

/**
 * Reads errors that each name their place: the `errors` of RFC 9457, the `invalid-params` of RFC 7807, the `violations`
 * of Zalando's Problem, Quarkus and Symfony, a mutation's `userErrors`, and the `{ field, message }` that handlers write.
 */
export function readProblemDetails(body: unknown, context: ReaderContext): RawError[] | undefined {
  const { title, type } = Object(body);
  const isQuarkus = title === 'Constraint Violation' && type === undefined;
  const findsField = (entry: Entry) => placesOf(entry, isQuarkus, context).some(context.isField);

  const readList = (list: unknown, keys: readonly string[]) => {
    if (!Array.isArray(list)) return undefined;
    // The rows of a form's own list, such as `details`, can have a `name` and a `description` too.
    const isRows = Array.isArray(context.valueAt({ path: keys }));
    const isOwn = (entry: Entry) => {
      // A `key` can be a message's, and a `location` a line's.
      const needsField =
        isRows || (/^(key|target|location)$/.test(`${placeKey(entry)}`) && !/errors$|^extra$/i.test(`${keys.at(-1)}`));
      return isViolation(entry) && (!needsField || findsField(entry));
    };
    const folded = list.map((entry) => (isRecord(entry) ? fold(entry) : entry));
    return toEntries(folded, (entry) => isOwn(entry) || keys.at(-1) === 'globalErrors');
  };
  const readLone = (node: unknown) => {
    if (!isRecord(node)) return undefined;
    // Yup's and Mongoose's exceptions do have their field as `path`.
    const isKept = (key: string) => !AMBIGUOUS.test(key) || (key === 'path' && /^(Validat|Cast)/.test(`${node.name}`));
    const entry = Object.fromEntries(Object.entries(fold(node)).filter(([key]) => isKept(key)));
    return isViolation(entry) && findsField(entry) ? [{ ...entry, in: node.location ?? entry.in }] : undefined;
  };

  return (findIn(body, readList) ?? findIn<Entry>(body, readLone))?.flatMap((entry) => {
    if (isOfHeader(entry)) return headerRefusal(entry[`${placeKey(entry)}`], context);
    const [first, ...others] = sentencesOf(entry).slice(0, MOST_EACH);
    return placesOf(entry, isQuarkus, context).flatMap((at) => {
      const value =
        entry.rejectedvalue ?? entry.invalidvalue ?? (entry.tag ? undefined : entry.value) ?? context.valueAt(at);
      return [first, ...others].flatMap((sentence) => place(at, faultOf(entry, sentence, value)));
    });
  });
}

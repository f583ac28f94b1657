import { startsWith } from '@formglot/schema/internal.ts';
import { isRecord } from '../is-record.ts';
import { keysIn, type RawPath } from '../paths/to-segments.ts';
import { choiceFault } from './faults/choice-fault.ts';
import { formatFault, patternFault } from './faults/format-fault.ts';
import { limitFault } from './faults/limit-fault.ts';
import { type LocatedFault, place } from './faults/located-fault.ts';
import { mergeBranches } from './faults/merge-branches.ts';
import { typeFault } from './faults/type-fault.ts';
import { worded } from './faults/worded.ts';
import { type Entry, entriesOf, findEntries } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { ajvKey, ajvSentence } from './sentences/ajv-sentence.ts';
import { readSentence } from './sentences/read-sentence.ts';

/** An error of Ajv's, and whether it only sums up those of an `anyOf`, a `oneOf` or an `if`. */
export interface AjvError {
  readonly at: RawPath;
  readonly fault: LocatedFault;
  readonly isSummary: boolean;
}

const side = (keyword: string) => (keyword.startsWith('min') ? '>=' : '<=');
const about = (code: string, key: unknown) => ({ code, keys: key === undefined ? [] : [ajvKey(key)] });

const FAULTS: readonly [RegExp, (params: Entry, keyword: string) => LocatedFault][] = [
  [/^(required|dependencies|dependentRequired)$/, ({ missingProperty }) => about('missing', missingProperty)],
  [/^additionalProperties$/, ({ additionalProperty }) => about('extra_forbidden', additionalProperty)],
  [/^unevaluatedProperties$/, ({ unevaluatedProperty }) => about('extra_forbidden', unevaluatedProperty)],
  [/^propertyNames$/, ({ propertyName }) => about('not_allowed', propertyName)],
  [/^discriminator$/, ({ tag }) => about('literal_error', tag)],
  [/^type$/, ({ type }) => typeFault(type)],
  [/m(in|ax)imum$/i, ({ comparison, limit }) => limitFault('value', `${comparison}`, limit)],
  [/^multipleOf$/, ({ multipleOf }) => limitFault('value', '%', multipleOf)],
  [/^m(in|ax)Length$/, ({ limit }, keyword) => limitFault('characters', side(keyword), limit)],
  [/^uniqueItems$/, () => ({ code: 'unique_items' })],
  [/items$|^m(in|ax)Properties$/i, ({ limit }, keyword) => limitFault('items', side(keyword), limit)],
  [/^pattern$/, ({ pattern }) => patternFault(pattern)],
  [/^format$/, ({ format }) => formatFault(format)],
  [/^(enum|const)$/, ({ allowedValues, allowedValue }) => choiceFault(allowedValues ?? allowedValue)],
  [/^not$/, () => ({ code: 'not_allowed' })],
  [/^false schema$/, () => ({ code: 'extra_forbidden' })],
];

/** Ajv 8 gives a pointer, and Ajv 6 code such as `.items[0]['a.b']`. */
export function ajvPath(path: string): RawPath {
  return /^(\/|$)/.test(path) ? { pointer: path } : { name: path };
}

function isError({ keyword, instancePath, dataPath }: Entry): boolean {
  return typeof keyword === 'string' && typeof (instancePath ?? dataPath) === 'string';
}

function knownOf({ keyword, params }: Entry): LocatedFault {
  const given = isRecord(params) ? params : {};
  // ajv-errors replaces errors with one of the author's, and keeps them inside it.
  const [replaced] = entriesOf(given.errors);
  if (replaced) return knownOf(replaced);
  return FAULTS.find(([keywords]) => keywords.test(`${keyword}`))?.[1](given, `${keyword}`) ?? {};
}

function toError(entry: Entry, { valueAt }: ReaderContext): AjvError {
  const { keyword, instancePath, dataPath, message } = entry;
  const stock = ajvSentence(message);
  const known = knownOf(entry);
  const at = ajvPath(`${instancePath ?? dataPath ?? ''}`);
  return {
    at,
    // Fastify's type providers send other validators' sentences in Ajv's shape.
    fault: known.code ? worded(message, stock, known) : readSentence(message, valueAt(at)),
    isSummary: /^(anyOf|oneOf|if)$/.test(`${keyword}`) && (!!stock || message === undefined),
  };
}

/** Places Ajv's errors. A summary follows the errors of its branches, and gives way to what they say. */
export function placeAjvErrors(errors: readonly AjvError[]): RawError[] {
  const placed: RawError[] = [];
  for (const { at, fault, isSummary } of errors) {
    const path = keysIn(at);
    // The errors before a summary at the root can be of any keyword, so they all stay.
    if (isSummary && !path.length && placed.length) continue;
    const start = isSummary ? placed.findLastIndex((error) => !startsWith(error.path ?? [], path)) + 1 : placed.length;
    const branches = placed.splice(start);
    const merged = mergeBranches(branches, (error) => error.path?.length !== path.length);
    for (const error of branches.length ? merged : place({ path }, fault)) placed.push(error);
  }
  return placed;
}

/** Reads the `errors` of Ajv 6 to 8, with ajv-formats and ajv-errors. */
export function readAjv(body: unknown, context: ReaderContext): RawError[] | undefined {
  // The errors of a key that breaks `propertyNames` would stand at its object. The one that follows names the key.
  const entries = findEntries(body, isError)?.filter(({ propertyName }) => propertyName === undefined);
  return entries && placeAjvErrors(entries.map((entry) => toError(entry, context)));
}

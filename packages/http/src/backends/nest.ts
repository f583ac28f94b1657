import type { Path } from '@formglot/schema';
import { isRecord } from '../is-record.ts';
import { lookUp } from '../look-up.ts';
import { toKey } from '../paths/to-segments.ts';
import { namesPlace } from './envelope/names-place.ts';
import { type LocatedFault, place } from './faults/located-fault.ts';
import { type Entry, entriesOf, findEntries, findIn } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { classValidatorSentence } from './sentences/class-validator-sentence.ts';
import { librarySentence } from './sentences/library-sentence.ts';
import { readSentence, stockSentence } from './sentences/read-sentence.ts';
import { splitSubject } from './sentences/split-subject.ts';
import { readLabelled, readSubjects } from './texts/named-sentences.ts';

/** Sentences that name no property. The parser's quotes the body. */
const OF_REQUEST: readonly [RegExp, string][] = [
  [/ is not valid JSON$| JSON at position \d|^Unexpected end of JSON input$/, 'json_invalid'],
  [/^an unknown value was passed to the validate function$|^Validation failed \(.* is expected\)$/, 'request_refused'],
];

/** The constraints whose name is enough for a code, as their limits are only in the stock sentence. */
const CODES: Readonly<Record<string, string>> = {
  isNotEmpty: 'missing',
  isDefined: 'missing',
  isEmail: 'email_parsing',
  isUrl: 'url_parsing',
  isUuid: 'uuid_parsing',
  isInt: 'int_type',
  isNumber: 'float_type',
  isIn: 'literal_error',
  isEnum: 'literal_error',
  matches: 'string_pattern_mismatch',
};

function requestCode(sentence: string): string | undefined {
  return OF_REQUEST.find(([sentences]) => sentences.test(sentence))?.[1];
}

/** An absent value breaks every constraint of its property, and that it is missing says it all. */
function withoutFollowOns(errors: RawError[]): RawError[] {
  const placeOf = ({ name, path }: RawError) => name ?? path?.join('.');
  const missing = new Set(errors.filter(({ code }) => code === 'missing').map(placeOf));
  return errors.filter(
    (error) => error.code === 'missing' || (error.text && !error.source) || !missing.has(placeOf(error)),
  );
}

function readConstraint([constraint, sentence]: [string, unknown]): LocatedFault {
  const text = typeof sentence === 'string' ? sentence : '';
  if (constraint === 'unknownValue') return { code: 'request_refused' };
  const code = lookUp(CODES, constraint);
  return classValidatorSentence(text)?.fault ?? { code, text };
}

function readNode({ property, constraints, children }: Entry, base: Path): RawError[] {
  const path = typeof property === 'string' || typeof property === 'number' ? [...base, toKey(property)] : base;
  return [
    ...Object.entries(isRecord(constraints) ? constraints : {}).map((entry) => ({ path, ...readConstraint(entry) })),
    ...entriesOf(children).flatMap((child) => readNode(child, path)),
  ];
}

/** An author's sentence has its parents in front, and its own field only if it happens to start with that name. */
function readAuthored(sentence: string, { isField, valueAt }: ReaderContext): RawError {
  const [, parents = '', text = sentence] = /^((?:[^\s.]+\.)+)(\S.*)$/s.exec(sentence) ?? [];
  if (parents && isField({ name: parents.slice(0, -1) })) {
    const [group, name] = [parents.slice(0, -1), `${parents}${text.split(' ', 1)}`];
    return { name: valueAt({ name }) === valueAt({ name: group }) ? group : name, text };
  }
  const words = sentence.split(' ', 4).slice(0, -1);
  const names = words.map((_, index) => words.slice(0, index + 1).join('_'));
  return { name: names.findLast((name) => isField({ name })), text: sentence };
}

/** The errors in a sentence that is plainly a validator's, as opposed to any backend's. */
function readNamed(sentence: string, context: ReaderContext): RawError[] | undefined {
  const { isField, valueAt } = context;
  const labelled = readLabelled(sentence, context);
  if (labelled.length) return labelled;
  // The Standard Schema pipe, and many a Spring handler, write `path: sentence`.
  const [, name, text] = /^([^\s:]+): (.+)$/s.exec(sentence) ?? [];
  if (name && (isField({ name }) || stockSentence(text))) return place({ name }, readSentence(text, valueAt({ name })));
  const at = { name: splitSubject(sentence)?.name.replaceAll(' ', '_') };
  const known = at.name && isField(at) && librarySentence(sentence, valueAt(at));
  if (known) return place(at, known);
  const stock = classValidatorSentence(sentence);
  const errors = stock ? [{ name: stock.name, ...stock.fault }] : readSubjects(sentence, context);
  return errors.length ? errors : undefined;
}

function readListed(sentence: string, context: ReaderContext): RawError[] {
  const code = requestCode(sentence);
  if (code) return [{ code }];
  const stock = stockSentence(sentence);
  return (
    readNamed(sentence, context) ??
    (stock && !(stock.text && splitSubject(sentence)) ? place({}, stock) : [readAuthored(sentence, context)])
  );
}

function readMessage(node: unknown, context: ReaderContext): RawError[] | undefined {
  // Yup has the same sentences with their paths in `inner`.
  if (!isRecord(node) || namesPlace(node) || entriesOf(node.inner).length) return undefined;
  const { statusCode, message, errors } = node;
  if (statusCode && isRecord(message) && Object.values(message).every(Array.isArray)) {
    // `errorFormat: 'grouped'`.
    return Object.entries(message).flatMap(([name, list]) =>
      [list].flat().flatMap((text) => place({ name }, readSentence(text, context.valueAt({ name })))),
    );
  }
  const lists = Object.entries({ errors, message }).filter(([key]) => statusCode || !context.isField({ name: key }));
  for (const [key, given] of lists) {
    const sentences = [given].flat();
    if (!sentences.every((sentence) => typeof sentence === 'string')) continue;
    // One sentence beside a list or a map of errors only sums them up.
    if (!Array.isArray(given) && Object.values(node).some((member) => typeof member === 'object' && member)) continue;
    // Rails lists sentences too, and starts them with a capital.
    const isKnown = (sentence: string) =>
      (statusCode && requestCode(sentence)) || (/^[^A-Z]/.test(sentence) && readNamed(sentence, context));
    const isDefault = statusCode && key === 'message' && Array.isArray(given);
    if (isDefault || sentences.some(isKnown)) return sentences.flatMap((sentence) => readListed(sentence, context));
  }
  return undefined;
}

/** Reads NestJS's validation pipes, in a list or grouped, and class-validator's own tree of `ValidationError`s. */
export function readNest(body: unknown, context: ReaderContext): RawError[] | undefined {
  const isNode = ({ property, constraints, children }: Entry) =>
    isRecord(constraints) || (property && Array.isArray(children));
  const errors =
    findEntries(body, isNode)?.flatMap((node) => readNode(node, [])) ??
    findIn(body, (node, keys) => (context.isField({ path: keys }) ? undefined : readMessage(node, context)));
  return errors && withoutFollowOns(errors);
}

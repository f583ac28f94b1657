import { keysIn, type RawPath } from '../../paths/to-segments.ts';
import { place } from '../faults/located-fault.ts';
import { HEADERS, headerRefusal } from '../faults/refusal.ts';
import { withoutWrapper } from '../faults/without-wrapper.ts';
import type { RawError, ReaderContext } from '../reader.ts';
import { readSentence, stockSentence } from '../sentences/read-sentence.ts';

const BRACKETED = /^\[(body|query|params|headers?)(?:\.([^\]]+))?\] (.*)$/s;
const LABELLED = /^([\w.[\]]+): (.+)$/s;
/** Mongoose's. */
const HEADING = /^(\w+ v|V)alidation failed: /;
const SUBJECT = /^(?:"([^"]+)"|([a-z][\w.[\]]*)) /;

function readAt(at: RawPath, sentence: unknown, { valueAt }: ReaderContext): RawError[] {
  return place(at, readSentence(sentence, valueAt(at)));
}

/** Reads Better Auth's `[body.email] Invalid email address; [body.name] …`. */
export function readBracketed(text: string, context: ReaderContext): RawError[] {
  if (!BRACKETED.test(text)) return [];
  return text.split(/; (?=\[(?:body|query|params|header))/).flatMap((part) => {
    const [, source = '', name, sentence] = BRACKETED.exec(part) ?? [];
    const isOfRequest = HEADERS.test(source) || (!name && stockSentence(sentence));
    return isOfRequest ? headerRefusal(name, context) : readAt({ name }, sentence, context);
  });
}

/** Bean Validation starts a path with the parameter, and may have the method before that: `save.user.name`. */
function placeOf(name: string, context: ReaderContext): RawPath {
  const inner = withoutWrapper({ name }, context);
  const isTooDeep = keysIn(inner).length > 1 && !context.isField({ path: inner.path?.slice(0, 1) });
  const at = isTooDeep ? withoutWrapper(inner, context) : inner;
  return context.isField(at) ? at : { name };
}

/** Reads `name: must not be blank, email: …`, as Micronaut, Spring, Mongoose and ozzo-validation write it. */
export function readLabelled(text: string, context: ReaderContext): RawError[] {
  const parts = text
    .replace(HEADING, '')
    .split(/(?:[,;] |\n)(?=[a-z][\w.[\]]{0,200}: )/)
    .map((part) => LABELLED.exec(part) ?? []);
  // "Note: …" and "error: …" start a sentence, whatever fields the form has.
  const isNamed = ([, name = '']: readonly string[]) =>
    /^(?!error$)[a-z]/.test(name) && context.isField(placeOf(name, context));
  if (!parts.every(({ length }) => length) || !parts.some(isNamed)) return [];
  return parts.flatMap(([, name = '', sentence]) => readAt(placeOf(name, context), sentence, context));
}

/** Joi joins its sentences with a full stop, and starts each with a quoted name. */
export function splitQuoted(text: string): string[] {
  return text.split(/[.,] (?="[^"]{1,200}" [a-z])/);
}

/** Reads stock sentences that start with their field, as Joi's and Yup's do: `"email" is required`. */
export function readSubjects(text: string, context: ReaderContext): RawError[] {
  const errors = splitQuoted(text).map((sentence) => {
    const [, quoted, name = quoted] = SUBJECT.exec(sentence) ?? [];
    const stock = name && context.isField({ name }) && stockSentence(sentence, context.valueAt({ name }));
    return stock ? place({ name }, stock) : [];
  });
  return errors.every(({ length }) => length) ? errors.flat() : [];
}

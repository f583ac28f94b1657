import { isRecord } from '../is-record.ts';
import type { RawPath } from '../paths/to-segments.ts';
import { place } from './faults/located-fault.ts';
import { headerRefusal } from './faults/refusal.ts';
import { sentCode } from './faults/sent-code.ts';
import { type Entry, toEntries } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { readSentence } from './sentences/read-sentence.ts';

/** The way from the document to a resource's fields. */
const RESOURCE = /^\/?data(\/(attributes|relationships))?(?=\/|$)/;

function placeOf(source: unknown, { valueAt }: ReaderContext): RawPath | undefined {
  const { pointer, parameter }: Entry = isRecord(source) ? source : {};
  if (typeof pointer !== 'string') return typeof parameter === 'string' ? { name: parameter } : undefined;
  const inResource = { pointer: pointer.replace(RESOURCE, '') };
  if (/^\/?$/.test(inResource.pointer)) return undefined;
  // A form's values can be the whole document.
  return isRecord(Object(valueAt({})).data?.attributes) ? { pointer } : inResource;
}

/** Reads JSON:API's `errors`, if one of them has a `source`, or several are about the whole request. */
export function readJsonApi(body: unknown, context: ReaderContext): RawError[] | undefined {
  const { errors } = Object(body);
  if (!Array.isArray(errors)) return undefined;
  const isPlaceless = (entry: unknown) =>
    isRecord(entry) &&
    typeof (entry.detail ?? entry.title) === 'string' &&
    Object.keys(entry).every((key) => /^(id|links|status|code|title|detail|meta|source)$/.test(key));
  const entries =
    toEntries(errors, ({ source }) => isRecord(source)) ??
    (errors.length > 1 && errors.every(isPlaceless) ? toEntries(errors, isPlaceless) : undefined);

  return entries?.flatMap(({ source, code, title, detail, message }) => {
    const { header } = Object(source);
    if (header) return headerRefusal(header, context);
    const at = placeOf(source, context);
    const sentence = detail || message || (/^invalid attribute$/i.test(`${title}`) ? undefined : title);
    const fault = readSentence(sentence, at && context.valueAt(at));
    return place(at ?? {}, { ...fault, code: fault.code ?? (at && sentCode(code)) });
  });
}

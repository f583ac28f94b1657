import { type AjvError, ajvPath, placeAjvErrors } from './ajv.ts';
import { headerRefusal } from './faults/refusal.ts';
import { findIn } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { ajvSentence } from './sentences/ajv-sentence.ts';
import { readSentence, stockSentence } from './sentences/read-sentence.ts';

const SOURCE = /^(body|querystring|params|headers)(?=[ /.[])/;
const SUMMARY = /^(must|should) match .* schema/;
/** A key can have spaces, so its end is where a stock sentence starts. */
const SPACED_KEY = /^(\S+(?: [^\sA-Z]\S*){1,5}?) ((?:must|should) .*)$/s;

function splitPart(part: string): [path: string, sentence: string] {
  const [, path = '', sentence = ''] = /^(\S*) (.*)$/s.exec(part) ?? [];
  const [, spaced, rest] = (!stockSentence(sentence) && SPACED_KEY.exec(part)) || [];
  return spaced && stockSentence(rest) ? [spaced, `${rest}`] : [path, sentence];
}

function toError([at, text]: [string, string], { valueAt }: ReaderContext): AjvError {
  // The zod type provider spells the root as `body/`.
  const path = ajvPath(at === '/' ? '' : at);
  return { at: path, fault: readSentence(text, valueAt(path)), isSummary: SUMMARY.test(text) };
}

/** Reads Fastify's default answer, one sentence of all errors: `body/items/1/price must be > 0, body must have …`. */
export function readFastify(body: unknown, context: ReaderContext): RawError[] | undefined {
  return findIn(body, (node) => {
    const { code, message } = Object(node);
    if (/^FST_ERR_CTP_(INVALID|EMPTY)_JSON_BODY$/.test(`${code}`)) return [{ code: 'json_invalid' }];
    const source = typeof message === 'string' && SOURCE.exec(message)?.[0];
    if (!source) return undefined;
    const parts = `, ${message}`
      .split(new RegExp(`, ${source}(?=[ /.[])`))
      .slice(1)
      .map(splitPart);
    // Fastify 3 and most error handlers send no code, and a sentence about a field can start with "body" too.
    const isValidation = code === 'FST_ERR_VALIDATION' || parts.some(([, sentence]) => ajvSentence(sentence));
    if (!isValidation) return undefined;
    if (source === 'headers') return [headerRefusal(message, context)];
    return placeAjvErrors(parts.map((part) => toError(part, context)));
  });
}

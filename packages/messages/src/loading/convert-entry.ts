import { SAME_AS_CODE } from '../pydantic/sentences.ts';
import { type Stock, stockOf } from '../pydantic/stock.ts';
import { carry, numberHoles, toPattern } from '../sentences.ts';
import { holesOf, renameHoles, replaceHoles, toBraces, toI18next } from './holes.ts';
import { englishFor, isCode, splitPlural } from './keys.ts';

/** An entry of a catalog. Of two for one message, the one with the lower rank is kept. */
export interface Converted {
  readonly key: string;
  readonly text: string;
  readonly rank: number;
}

/** Ranks: what the file says outright, then what follows from a pydantic type, then from a pydantic sentence. */
const OUTRIGHT = 0;
const FROM_TYPE = 1000;
const FROM_SENTENCE = 2000;

/** Context that only pydantic has: a template with it cannot word a problem that the browser raised. */
const PYDANTIC_ONLY = /^(\d+|error|given|field_type|actual_length)$/;

/** Stands for a value in a stock sentence. It is a private-use character, so no key has it. */
const MARK = '\ue000';
const MARKED = /^\ue000(\w+)\ue000$/;

const placeOf = (type: string) => Object.keys(SAME_AS_CODE).indexOf(type);
const isPortable = (template: string) => !holesOf(template).some((name) => PYDANTIC_ONLY.test(name));

/** The entries for a code from a template in pydantic's names. Its `{expected_plural}` is an "s" or nothing. */
function forCode(stock: Stock, suffix: string, template: string, rank: number): Converted[] {
  const text = renameHoles(template, stock.rename);
  const ending = (letters: string) => text.replaceAll('{{expected_plural}}', letters);
  const forms = suffix || ending('') === text ? [suffix] : ['_one', '_other'];
  return forms.map((form) => ({ key: stock.code + form, text: ending(form === '_one' ? '' : 's'), rank }));
}

function convertCode(stem: string, suffix: string, given: string): Converted[] {
  const stock = stockOf(stem);
  const english = englishFor(stem);
  const order = stock?.context.length ? stock.context : holesOf(english ?? '');
  const written = toI18next(given, order);
  // Hand-made tables for FastAPI call the label `field`. An app's own code may have a parameter of that name.
  const template = stock || english ? renameHoles(written, (name) => (name === 'field' ? 'label' : name)) : written;
  const asGiven = { key: stem + suffix, text: template, rank: OUTRIGHT };
  if (!stock) return [asGiven];

  const isOurs = stock.code === stem;
  const byCode = stock.isSameAsCode
    ? forCode(stock, suffix, template, isOurs ? OUTRIGHT : FROM_TYPE + placeOf(stem))
    : [];
  if (stock.isSameAsCode && isPortable(template)) return byCode;
  // A problem does not keep pydantic's type, but it keeps its sentence, which also holds the rest of the context.
  const text = replaceHoles(template, (name) => `{${name}}`);
  const bySentence = stock.sentences.map((sentence) => ({ key: sentence + suffix, text, rank: FROM_TYPE }));
  return [...(stock.isSameAsCode ? byCode : [asGiven]), ...bySentence];
}

interface Sample {
  readonly type: string;
  readonly sentence: string;
}

let samples: Sample[] | undefined;

/** Each stock sentence as pydantic would send it, with marked names for values. */
function stockSamples(): Sample[] {
  samples ??= Object.entries(SAME_AS_CODE).flatMap(([type, sentences]) =>
    sentences.map((sentence) => ({
      type,
      sentence: sentence.replace('{expected_plural}', 's').replace(/[{}]/g, MARK),
    })),
  );
  return samples;
}

/**
 * A translation of pydantic's sentence words its code too, but only where each hole is exactly one parameter. The hole
 * of "should have at least {}" also carries English ("3 characters"), which a browser's problem does not have.
 */
function codesForSentence(stem: string, suffix: string, translation: string): Converted[] {
  const pattern = toPattern(stem);
  return stockSamples().flatMap(({ type, sentence }) => {
    const names = carry(pattern, sentence)?.map((value) =>
      value === 's' ? 'expected_plural' : MARKED.exec(value)?.[1],
    );
    const stock = names?.every(Boolean) && stockOf(type);
    if (!stock) return [];
    const template = renameHoles(numberHoles(pattern, translation), (name) => names?.[+name] ?? name);
    return isPortable(template) ? forCode(stock, suffix, template, FROM_SENTENCE + placeOf(type)) : [];
  });
}

/** The catalog's entries for one entry of a file, whichever kind of key it has. The first is the entry's own. */
export function convertEntry(key: string, given: string): Converted[] {
  const [stem, suffix] = splitPlural(key);
  if (isCode(key)) return convertCode(stem, suffix, given);
  const sentence = toBraces(stem, true);
  const text = toPattern(sentence).names.length ? toBraces(given) : given;
  // A template that was never translated repeats its key, and that is no reason to give up a shipped message.
  const derived = text === toBraces(stem) ? [] : codesForSentence(toBraces(stem), suffix, text);
  return [{ key: sentence + suffix, text, rank: OUTRIGHT }, ...derived];
}

import type { Catalog } from './catalog.ts';

/** A catalog key that is a sentence with holes. */
export interface Pattern {
  readonly key: string;
  /** The text around the holes. */
  readonly literals: readonly string[];
  /** Each hole's name, which is `''` for `{}`. */
  readonly names: readonly string[];
  /** Which holes take only a number: `{:d}`. */
  readonly numeric: readonly boolean[];
}

let indexes = /* @__PURE__ */ new WeakMap<Catalog, Map<string, Pattern[]>>();

/** i18next can add to a catalog in place, which outdates its index. */
export function forgetIndexes(): void {
  indexes = new WeakMap();
}

const wordsOf = (text: string) => text.split(/[^\p{L}\w{}]/u);

export function toPattern(key: string): Pattern {
  const parts = key
    // A problem's text has lost pydantic's prefix. Before a hole it stays, or the key would match every text.
    .replace(/^(Value error|Assertion failed), (?!\{)/, '')
    // Numbered holes start at `{0}`, so the `{5}` of `\d{5}` is no hole.
    .split(key.includes('{0}') || key.includes('{0:d}') ? /\{\{?(\w*(?::d)?)\}\}?/ : /\{\{?(?!\d)(\w*(?::d)?)\}\}?/);
  const holes = parts.filter((_, at) => at % 2);
  return {
    key,
    literals: parts.filter((_, at) => !(at % 2)),
    names: holes.map((hole) => hole.replace(':d', '')),
    numeric: holes.map((hole) => hole.endsWith(':d')),
  };
}

/** Files each pattern under one of its whole words, the one with the fewest so far. With no such word, under `''`. */
function indexOf(catalog: Catalog): Map<string, Pattern[]> {
  const index = new Map<string, Pattern[]>();
  const filed = (word: string) => index.get(word) ?? [];
  for (const key of Object.keys(catalog)) {
    const pattern = toPattern(key.replace(/_(zero|one|two|few|many|other)$/, ''));
    if (pattern.literals[0] === pattern.key) continue;
    const [word = ''] = wordsOf(pattern.literals.join('{'))
      .filter((whole) => /^[^{]+$/.test(whole))
      .sort((a, b) => filed(a).length - filed(b).length);
    index.set(word, filed(word)).get(word)?.push(pattern);
  }
  indexes.set(catalog, index);
  return index;
}

/** The patterns that may match a text, the one with the most literal text first. */
export function candidatesFor(catalog: Catalog, text: string): Pattern[] {
  const index = indexes.get(catalog) ?? indexOf(catalog);
  return [...new Set(['', ...wordsOf(text)])]
    .flatMap((word) => index.get(word) ?? [])
    .sort((a, b) => b.literals.join('').length - a.literals.join('').length);
}

/** What a text has in a pattern's holes, if it matches. It never steps back, so its time is linear in the text. */
export function carry({ literals, numeric }: Pattern, text: string): string[] | undefined {
  const values: string[] = [];
  let end = 0;
  const fits = literals.every((literal, at) => {
    const start = at && (at < literals.length - 1 ? text.indexOf(literal, end) : text.length - literal.length);
    values.push(text.slice(end, start));
    const isThere =
      start >= end &&
      text.startsWith(literal, start) &&
      (!numeric[at - 1] || /^[-+]?\p{Nd}[\p{Nd}.,\s]*$/u.test(text.slice(end, start)));
    end = start + literal.length;
    return isThere;
  });
  return fits && end === text.length ? values.slice(1) : undefined;
}

/** Writes a translation's `{}`, `{1}` and `{name}` as i18next does, with the key's holes numbered in their order. */
export function numberHoles({ literals, names }: Pattern, translation: string): string {
  let next = 0;
  const literal = literals.join('');
  const places = new Map(names.map((name, at) => [name, at] as const).reverse());
  return translation.replace(/\{\{?(\w*)\}\}?/g, (hole, given: string) => {
    const name = given || `${next++}`;
    return literal.includes(hole) ? hole : `{{${places.get(name) ?? name}}}`;
  });
}

import type { JsonValue, Params, Path } from '@formglot/schema';
import { dig } from './catalog.ts';
import type { CatalogStore, LoadedCatalog } from './catalog-store.ts';
import { fill } from './fill.ts';
import { first, templateIn } from './find-template.ts';
import { canonicalLocale } from './locale.ts';
import type { LabelOptions, Translator } from './translator.ts';

/** The part of a translator that a form needs for its first paint: labels, and the toolkit's own words. */
export type Words = Omit<Translator, 'translate'>;

type Format = (name: string, value: JsonValue | undefined, language: string) => string | undefined;

/** The toolkit's own words hold only counts and text. */
const formatCount: Format = (_, value, language) => value?.toLocaleString(language);

function humanize(key: string): string {
  const words = key
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_, end, start) => `${end} ${start.toLowerCase()}`)
    .replace(/[_-]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function createWords(store: CatalogStore, format: Format = formatCount): Words {
  function text(key: string, given = 'en', params: Params = {}): string {
    const locale = canonicalLocale(given) ?? 'en';
    const translateIn = (language: string) => (from: LoadedCatalog) =>
      fill(templateIn(from, key, params), (name) => format(name, params[name], language), from.isRtl);
    return (
      first(store.catalogsFor(locale), translateIn(locale)) ?? first(store.catalogsFor('en'), translateIn('en')) ?? key
    );
  }

  function label(path: Path, { locale = 'en', label, title, row }: LabelOptions = {}): string {
    const find = (at: Path) => first(store.catalogsFor(locale), ({ catalog }) => dig(catalog.labels, at));
    const isRow = typeof path.at(-1) === 'number';
    const name =
      label ??
      find(path) ??
      (isRow ? find(path.slice(0, -1)) : undefined) ??
      title ??
      humanize(path.findLast((key) => typeof key === 'string') ?? '');
    const numbers = row ? path.flatMap((key) => (typeof key === 'number' ? key + 1 : [])) : [];
    // A label such as "Guest 2" has its row in it already.
    if (label?.match(/\d+/g)?.includes(`${numbers.at(-1)}`)) numbers.pop();
    return numbers.reduce((inner, number) => text('ui_item', locale, { label: inner, number }), name);
  }

  return { label, text, load: store.load, locales: store.tags };
}

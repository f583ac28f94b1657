import { type Catalog, locales, matchLocales } from '@formglot/messages';
import {
  CATALOG_IMPORTS,
  ENGLISH,
  localeOfPath,
  pluralCounts,
  VARIANT_SUFFIX,
} from '@formglot/messages/internal-node.ts';
import { type CommandResult, type Options, UsageError } from '../command.ts';
import { isEnglish } from '../is-english.ts';
import { readCatalog, readSource, type Texts, textsOf } from '../read-catalog.ts';
import { type Unit, unitsOf } from './units.ts';
import { writeCsv } from './write-csv.ts';
import { writeJson } from './write-json.ts';
import { writePo } from './write-po.ts';

const WRITERS: Readonly<Record<string, (units: readonly Unit[], locale: string) => string>> = {
  json: writeJson,
  po: writePo,
  pot: (units) => writePo(units, undefined),
  csv: writeCsv,
};

async function shippedFor(locale: string): Promise<Catalog | undefined> {
  const [tag = ''] = matchLocales(locale, locales);
  return tag === 'en' ? ENGLISH : (await CATALOG_IMPORTS[tag]?.())?.default;
}

/** Where the export, once it is loaded, would not read as the app's catalog does. */
function* changesTo(own: Texts, shipped: Texts, dropsZero: boolean): Generator<string> {
  for (const [key, forms] of own) {
    const isVariant = (other: string) =>
      other.replace(VARIANT_SUFFIX, '') === key || (other === 'between' && key.endsWith('_than_equal'));
    const variants = [...shipped.keys()].filter((other) => !own.has(other) && isVariant(other));
    if (variants.length)
      yield `your "${key}" now also stands for ${variants.join(', ')}. The export has those as shipped`;
    if (dropsZero && forms.has('_zero')) yield `"${key}_zero" is left out, since gettext has no such form here`;
  }
}

export async function exportMessages(options: Options): Promise<CommandResult> {
  const { format = '', from, onWarning } = options;
  const write = Object.hasOwn(WRITERS, format) && WRITERS[format];
  if (!write) throw new UsageError(`export needs --format json, po, pot or csv${format && `, not "${format}"`}`);
  const own = from === undefined ? undefined : await readCatalog(from, options);
  const locale = options.locale ?? own?.locale ?? 'en';
  if (from !== undefined && isEnglish(localeOfPath(from)) && !isEnglish(locale))
    onWarning(`formglot: ${from} is taken for the ${locale} translation. If it is English, give it as --source`);
  const source = await readSource(options.source, options);
  const shipped = format === 'pot' ? {} : await shippedFor(locale);
  if (!shipped) onWarning(`formglot: no catalog is shipped for ${locale}, so its messages are still to be translated`);
  const dropsZero = format === 'po' && !pluralCounts(locale).has('zero');
  for (const change of changesTo(textsOf(own?.catalog ?? {}), textsOf(shipped ?? {}), dropsZero))
    onWarning(`formglot: ${change}`);
  return { status: 0, output: write(unitsOf(locale, shipped ?? {}, own?.catalog, source), locale) };
}

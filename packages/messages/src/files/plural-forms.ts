import { CatalogError } from '../loading/catalog-error.ts';
import { pluralCounts } from './plural-counts.ts';
import { pluralFormula } from './plural-formula.ts';

/** How a gettext file's numbered forms map to CLDR's categories. */
export interface PluralForms {
  readonly count: number;
  /** For each category, the forms that can word it, best first. */
  readonly byCategory: ReadonlyMap<string, readonly number[]>;
}

/** What gettext assumes where the header is lacking or still a template's. */
const GERMANIC = 'nplurals=2; plural=n != 1;';

function commonest(forms: readonly number[]): number {
  const times = (form: number) => forms.filter((other) => other === form).length;
  return [...new Set(forms)].sort((a, b) => times(b) - times(a))[0] ?? 0;
}

/** Gives each category the form that the file's own formula picks for most of its numbers. */
export function readPluralForms(header: string | undefined, locale: string, line?: number): PluralForms {
  const rule = !header || header.includes('INTEGER') ? GERMANIC : header;
  const count = Number(/nplurals\s*=\s*(\d+)/.exec(rule)?.[1]);
  const formula = pluralFormula(/\bplural\s*=([^;]*)/.exec(rule)?.[1] ?? '');
  if (!formula || !(count >= 1 && count <= 20))
    throw new CatalogError('its Plural-Forms header cannot be read', { line });

  const categories = [...pluralCounts(locale)];
  const all = categories.flatMap(([, counts]) => counts);
  const stray = all.find((n) => !(formula(n) >= 0 && formula(n) < count));
  if (stray !== undefined)
    throw new CatalogError(`its Plural-Forms header has ${count} forms, and picks none of them for ${stray}`, { line });

  // gettext counts in whole numbers, so a form that none of them reaches is the one for fractions.
  const reached = all.map(formula);
  const spare = [...Array(count).keys()].filter((form) => !reached.includes(form));
  const formsFor = (counts: readonly number[]) => {
    if (!counts.length) return [...spare.slice(0, 1), commonest(reached)];
    // CLDR's `one` has 0 in some languages where a file's singular has not.
    return [commonest((counts.length > 1 ? counts.filter(Boolean) : counts).map(formula))];
  };
  return { count, byCategory: new Map(categories.map(([category, counts]) => [category, formsFor(counts)])) };
}

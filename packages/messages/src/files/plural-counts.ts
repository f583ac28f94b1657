import { PLURAL_FORMS } from '../loading/keys.ts';
import { remember } from '../remember.ts';

/** Enough to tell any two plural rules apart. */
const COUNTS = [...Array(230).keys(), 1000, 1001, 1002, 1011, 100_000, 1_000_000, 2_000_000];

/** A language's plural categories in CLDR's order, each with its whole numbers. One that is for fractions has none. */
export const pluralCounts: (locale: string) => ReadonlyMap<string, readonly number[]> = /* @__PURE__ */ remember(
  (locale: string) => {
    // Where `Intl` lacks a language it would take the machine's.
    const rules = new Intl.PluralRules([locale, 'en']);
    const forms = PLURAL_FORMS.filter((form) => rules.resolvedOptions().pluralCategories.includes(form));
    return new Map(forms.map((form) => [form, COUNTS.filter((count) => rules.select(count) === form)]));
  },
);

import { locales } from '@formglot/messages';
import { pluralFormula } from '@formglot/messages/files/plural-formula.ts';
import { PLURAL_FORMS } from '@formglot/messages/loading/keys.ts';
import { expect, test } from 'vitest';
import { pluralHeader } from './plural-header.ts';

const COUNTS = [...Array(1200).keys(), 1_000_000, 3_000_000, 3_000_001];

test.each([...locales, 'sl', 'lt', 'lv', 'hr', 'cy', 'ga', 'gd', 'mt', 'is', 'fil'])(
  'picks the form that CLDR does in %s',
  (locale) => {
    const rules = new Intl.PluralRules(locale);
    const forms = PLURAL_FORMS.filter((form) => rules.resolvedOptions().pluralCategories.includes(form));
    const [, count, source] = /^nplurals=(\d); plural=(.*);$/.exec(pluralHeader(locale));
    expect(+count).toBe(forms.length);
    expect(COUNTS.map(pluralFormula(source)).map((at) => forms[at])).toEqual(COUNTS.map((n) => rules.select(n)));
  },
);

test('says so where it knows no formula', () => {
  expect(() => pluralHeader('br')).toThrow('no gettext plural formula is known for br');
});

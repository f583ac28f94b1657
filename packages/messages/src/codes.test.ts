import { problem } from '@formglot/schema';
import { expect, test } from 'vitest';
import { locales } from './built-in.ts';
import { EVERY_CODE } from './testing/every-code.ts';
import { createTranslator } from './translator.ts';

const LIMITS =
  'min_length max_length length min_words max_words max_digits decimal_places whole_digits gt ge lt le multiple_of expected_version expected_length max_size min_size';
const params = {
  ...Object.fromEntries(LIMITS.split(' ').map((name) => [name, 3])),
  part: 'x',
  currency: 'EUR',
  expected_schemes: ['https'],
  accept: ['.pdf'],
};

test.each(locales)('every code has a message in %s', async (locale) => {
  const translator = createTranslator();
  await translator.load(locale);
  // A backend's text shows only where the language has no message for the code.
  const isWorded = (code) =>
    translator.translate(problem('a', { code, params, text: 'Theirs', source: 'backend' }), { locale }).message !==
    'Theirs';
  expect([...EVERY_CODE, 'no_such_code'].filter((code) => !isWorded(code))).toEqual(['value_error', 'no_such_code']);
});

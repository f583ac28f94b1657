import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOCALES } from '../testing/locales.ts';
import { reading } from '../testing/reading.ts';
import { complex } from './complex.ts';

test.each([
  ['1+2j', 1, 2],
  ['1-2i', 1, -2],
  [' ( -1.5 + 2 J ) ', -1.5, 2],
  ['1e-3-2E+3j', 0.001, -2000],
  ['2e-3j', 0, 0.002],
  ['j', 0, 1],
  ['-i', 0, -1],
  ['3+j', 3, 1],
  ['(4)', 4, 0],
  ['-0-0j', 0, 0],
  ['（１−２ｊ）', 1, -2],
  [7, 7, 0],
  [[1, '2'], 1, 2],
  [{ re: 1, im: 2 }, 1, 2],
  [{ real: '1', imag: 2 }, 1, 2],
])('reads %j', (input, re, im) => {
  expect(reading(complex(), input)).toEqual({ re, im });
});

test.each([
  [
    'complex_str_parsing',
    ['1+2', '1+-2j', '--2j', '2j+1', '1+2jj', '(1+2j', '()', '(1,2)', 'nanj', '1,234j', ['x', 1]],
  ],
  ['complex_str_parsing', [`${'1'.repeat(1000)}j`]],
  ['complex_type', [true, [], [1], [1, 2, 3], [1, null], { re: 1 }, { re: 1, imag: 2 }, {}]],
  ['finite_number', [Infinity, '1+1e400j', [Number.NaN, 1]]],
])('refuses with %s', (code, inputs) => {
  expect(inputs.map((input) => reading(complex(), input))).toEqual(inputs.map(() => ({ code })));
});

test('each part is read by locale', () => {
  expect(reading(complex(), '1.234+1,234j', { locale: 'de' })).toEqual({ re: 1234, im: 1.234 });
  expect(reading(complex(), '1,234-1.234j', { locale: 'de' })).toEqual({ re: 1.234, im: -1234 });
  expect(reading(complex(), ['1.234', 1.234], { locale: 'de' })).toEqual({ re: 1234, im: 1.234 });
});

test('strict takes only what it gives', () => {
  const schema = complex({ strict: true });
  expect(reading(schema, { re: 1, im: 2 })).toEqual({ re: 1, im: 2 });
  for (const input of ['1+2j', 1, [1, 2], { real: 1, imag: 2 }, { re: '1', im: 2 }])
    expect(reading(schema, input)).toEqual({ code: 'complex_type' });
});

test('what its spelling writes reads back in any locale', () => {
  const { read, write } = complex().field.spelling;
  expect([write('1.5-2j', 'de'), write('x', 'de'), read('x', 'de')]).toEqual(['1,5-2j', undefined, undefined]);
  const part = fc.integer().map((whole) => whole / 1000);
  fc.assert(
    fc.property(fc.record({ re: part, im: part }), fc.constantFrom(...LOCALES), (value, locale) => {
      const text = write(value, locale);
      expect(reading(complex(), text, { locale })).toEqual(value);
      expect(reading(complex(), read(text, locale))).toEqual(value);
    }),
    { seed: 2, numRuns: 1000 },
  );
});

import * as f from '@formglot/schema';
import { compositions } from '@formglot/schema/testing/compositions.ts';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { readErrors } from '../read-errors.ts';
import { toStandardSchema } from './to-standard-schema.ts';

const check = (schema, input, options) => toStandardSchema(schema, options)['~standard'].validate(input);
const Price = v.pipe(f.decimal(), v.maxValue('500'));

test('answers as validate does, for any composition', async () => {
  const leaves = [
    ['price', () => Price, ['60', '1000000', '1.250']],
    ['box', () => v.pipe(f.boolean(), v.value(true)), [true, false]],
    ['text', () => v.pipe(v.string(), v.minLength(2)), ['ab', 'a']],
  ];
  const property = fc.asyncProperty(compositions(leaves), async ({ build, input }) => {
    const { ok, value, problems } = await f.validateAsync(build(), input);
    const issues = problems?.map((problem) => ({ ...problem, message: expect.stringMatching(/^[A-Z]/) }));
    expect(await check(build(), input)).toEqual(ok ? { value } : { issues });
  });
  await fc.assert(property, { seed: 12, numRuns: 2000 });
});

test('answers at once where it can', () => {
  expect(check(v.object({ price: Price }), { price: '1000' })).toMatchObject({
    issues: [{ message: 'Enter 500 or less', path: ['price'] }],
  });
});

test('its language is not its spelling, unless it is told so', async () => {
  expect(await check(Price, '1.250', { locale: 'de' })).toEqual({ value: '1.250' });
  expect(await check(Price, '1.250', { locale: 'de', readByLocale: true })).toMatchObject({
    issues: [{ message: expect.stringMatching(/500.*eingeben/) }],
  });
});

test('a form gets the problems back from its issues, in any envelope', async () => {
  const [schema, values] = [v.object({ rows: f.list(Price) }), { rows: ['1000', ''] }];
  const { issues } = await check(schema, values);
  for (const body of [
    { success: false, error: issues, data: values },
    { error: { message: 'No', data: { issues } } },
  ]) {
    expect(readErrors(JSON.stringify(body), { status: 400, values })).toMatchObject(
      f.validate(schema, values).problems,
    );
  }
});

test('wire format is not read again by the lang of v.config', () => {
  const schema = v.config(v.object({ a: f.decimal() }), { lang: 'de' });
  expect(toStandardSchema(schema)['~standard'].validate({ a: '1.250' }).value).toEqual({ a: '1.250' });
});

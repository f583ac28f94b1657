import * as v from 'valibot';
import { afterEach, describe, expect, test } from 'vitest';
import * as f from '../index.ts';
import { createContext } from '../validate.ts';
import { evaluateRoot } from './evaluate.ts';

afterEach(() => {
  v.deleteGlobalConfig();
  v.deleteSchemaMessage('de');
  v.deleteSpecificMessage(v.minLength, 'de');
});

const tell = ({ lang }) => `${lang}`;
const raw = v.pipe(
  v.any(),
  v.rawTransform(({ config }) => tell(config)),
);

function seen(schema, input, options) {
  const { value, problems } = f.validate(schema, input, options);
  return problems?.[0].text ?? value;
}

describe.each([false, true])('with global messages: %s', (hasGlobal) => {
  test.each([
    ["an action's message", v.pipe(v.string(), v.minLength(3, tell)), 'a'],
    ["a field's action's message", v.pipe(f.text(), v.minLength(3, tell)), 'a'],
    ['v.message on a pipe', v.message(v.pipe(v.string(), v.minLength(3)), tell), 'a'],
    ['v.message on a field', v.message(v.cache(f.number()), tell), 'a'],
    ['a raw action', raw, 'a'],
    ['a default', v.optional(v.string(), (_, config) => tell(config)), undefined],
    ["a leaf's fallback", v.fallback(v.string(), (_, config) => tell(config)), 1],
    ["an object's fallback", v.fallback(v.cache(v.object({})), (_, config) => tell(config)), 1],
    ["a fallback's issue", v.fallback(v.array(v.string()), ({ issues }) => tell(issues[0])), [1]],
  ])('%s sees the real language', (_, schema, input) => {
    if (hasGlobal) v.setSchemaMessage('Global', 'de');
    if (hasGlobal) v.setSpecificMessage(v.minLength, 'Global', 'de');
    expect(seen(schema, input, { strict: true })).toBe('undefined');
    expect(seen(schema, input, { locale: 'de' })).toBe('de');
    expect(seen(v.config(v.tuple([schema]), { lang: 'fr' }), [input]).toString()).toBe('fr');
    v.setGlobalConfig({ lang: 'de' });
    expect(seen(schema, input)).toBe('de');
  });
});

test("a fallback sees valibot's messages", () => {
  for (const inner of [v.number(), v.pipe(v.string(), v.minLength(3)), v.array(v.number())]) {
    const schema = v.fallback(inner, ({ issues }) => issues[0].message);
    const input = inner.type === 'array' ? ['a'] : 'a';
    expect(seen(schema, input)).toBe(v.parse(schema, input));
  }
});

test.each([
  ['a field', v.config(f.number(), { lang: 'de' })],
  ['a cached field', v.config(v.cache(f.number()), { lang: 'de' })],
  ['a pipe', v.config(v.pipe(f.decimal(), f.number()), { lang: 'de' })],
  ['a policy', v.cache(v.config(f.optional(f.number()), { lang: 'de' }))],
  ['a coerced schema', f.coerce(v.config(v.pipe(v.number(), v.minValue(0)), { lang: 'de' }))],
])('the lang of v.config around %s is its spelling, unless the caller knows better', (_, a) => {
  const schema = v.object({ a });
  const input = { a: '1.234' };
  expect([v.parse(schema, input), seen(schema, input)]).toEqual([{ a: 1234 }, { a: 1234 }]);
  for (const locale of ['', 'en']) expect(seen(schema, input, { locale })).toEqual({ a: 1.234 });
  expect(evaluateRoot(schema, input, createContext()).value).toEqual({ a: 1.234 });
});

test('a default is in wire format inside v.config', () => {
  const schema = v.config(v.object({ a: f.number(), b: f.optional(f.number(), '1.234') }), { lang: 'de' });
  expect(seen(schema, { a: '1.234' })).toEqual({ a: 1234, b: 1.234 });
});

test('a cached field is read anew for each locale and mode', () => {
  const schema = v.cache(f.number());
  const answers = [{ locale: 'de' }, {}, { strict: true }].map((options) => f.validate(schema, '1.234', options).value);
  expect(answers).toEqual([1234, 1.234, undefined]);
});

test('coerced whole numbers are read by the locale', () => {
  const schema = f.coerce(v.tuple([v.bigint(), v.pipe(v.number(), v.integer())]));
  expect(seen(schema, ['1.234', '1.000'], { locale: 'de' })).toEqual([1234n, 1000]);
  v.setGlobalConfig({ lang: 'de' });
  expect(f.validate(schema, ['1.234', '1']).ok).toBe(false);
});

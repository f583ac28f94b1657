import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as f from '../index.ts';
import { found, summarize } from '../testing/found.ts';

test('gets the value, the handler and the expected type', () => {
  const schema = v.object({
    n: f.wrap(f.number(), (value, handler, { kind }) => (value === 'none' ? kind : handler(value))),
  });
  expect(found(schema, { n: 'none' })).toEqual({ n: 'number' });
  expect(found(schema, { n: '1.234' }, { locale: 'de' })).toEqual({ n: 1234 });
  expect(found(schema, { n: 'x' })).toEqual(['n float_parsing']);
});

test("may catch the handler's problems, and raise its own", () => {
  const schema = f.wrap(v.object({ a: f.integer() }), (value, handler) => {
    try {
      return handler(value);
    } catch (error) {
      throw new f.ValidationError([
        f.problem('b', { code: 'own', params: { was: error.problems[0].code }, text: 'Mine' }),
      ]);
    }
  });
  expect(f.validate(f.list(schema), [{}]).problems).toStrictEqual([
    f.problem('0.b', { code: 'own', params: { was: 'missing' }, text: 'Mine' }),
  ]);
});

test("keeps the inner warnings, and lets the author's own errors through", () => {
  expect(
    f.validate(
      f.wrap(f.lenient(f.integer(), 0), (value, handler) => handler(value)),
      'x',
    ).warnings,
  ).toHaveLength(1);
  expect(() =>
    f.validate(
      f.wrap(f.text(), (value) => value.a.b),
      {},
    ),
  ).toThrow(TypeError);
  expect(() =>
    f.validate(
      f.wrap(f.text(), async () => 1),
      'a',
    ),
  ).toThrow(f.FormglotError);
});

test('is async around an async schema', async () => {
  const schema = f.wrap(
    v.pipeAsync(
      f.integer(),
      f.remote(async (n) => n > 0),
    ),
    async (value, handler) => (await handler(value)) + 1,
  );
  expect(summarize(await f.validateAsync(schema, '1'))).toBe(2);
  expect(summarize(await f.validateAsync(schema, '0'))).toEqual(['value_error']);
});

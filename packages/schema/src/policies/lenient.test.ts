import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as f from '../index.ts';
import { found } from '../testing/found.ts';

const Row = v.object({ age: f.lenient(f.optional(f.integer())), copies: f.lenient(f.optional(f.integer(), 1)) });

test('drops a bad optional value, also in rows, and warns at its field', () => {
  expect(f.validate(f.list(Row), [{ age: '3' }, { age: 'old', copies: 'x' }])).toStrictEqual({
    ok: true,
    value: [{ age: 3, copies: 1 }, { copies: 1 }],
    warnings: [f.problem('1.age', 'int_parsing'), f.problem('1.copies', 'int_parsing')],
  });
  expect(f.validate(Row, { age: '' }).warnings).toEqual([]);
  expect(v.parse(Row, { age: 'old' })).toEqual({ copies: 1 });
  expect(v.parse(Row, {})).toEqual({ copies: 1 });
});

test('a bad required value fails, unless there is a fallback', () => {
  expect(found(f.lenient(f.integer()), 'x')).toEqual(['int_parsing']);
  expect(found(f.lenient(f.boolean()), 'maybe')).toEqual(['bool_parsing']);
  expect(f.validate(f.lenient(v.pipe(f.integer(), v.minValue(1)), 0), '-1')).toMatchObject({
    value: 0,
    warnings: [{ code: 'greater_than_equal' }],
  });
});

test('never shares a fallback', () => {
  const schema = f.lenient(f.list(f.integer()), [1]);
  found(schema, 'x').push(2);
  expect(found(schema, 'x')).toEqual([1]);
});

test('waits for an async check', async () => {
  const schema = f.lenient(
    f.optional(
      v.pipeAsync(
        f.text(),
        f.remote(async () => false, { code: 'taken' }),
      ),
    ),
  );
  expect(await f.validateAsync(schema, 'a')).toEqual({
    ok: true,
    value: undefined,
    warnings: [f.problem('', 'taken')],
  });
});

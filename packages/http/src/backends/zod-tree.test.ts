import { expect, test } from 'vitest';
import { z } from 'zod';
import { told } from '../testing/told.ts';
import { readZodTree } from './zod-tree.ts';

const values = { errors: 'x', items: [{ properties: 'ok' }, { properties: 'x' }] };
const schema = z
  .object({ errors: z.string().min(2), items: z.array(z.object({ properties: z.string().min(2, 'Say more') })) })
  .refine(() => false, 'We are closed');
const error = schema.safeParse(values).error ?? new z.ZodError([]);
const short = 'errors string_too_short {"min_length":2}';

test.each([z.treeifyError(error), z.formatError(error)])("a tree's own words can be fields", (tree) => {
  for (const body of [tree, { errors: tree }, { ok: false, error: { details: tree } }]) {
    expect(told(body, values)).toEqual([
      '* value_error "We are closed"',
      short,
      'items.1.properties value_error "Say more"',
    ]);
  }
});

test('flatten knows only the first key', () => {
  for (const flat of [z.flattenError(error), z.flattenError(error, ({ message }) => ({ message }))]) {
    expect(told({ error: flat }, values)).toEqual([
      short,
      'items value_error "Say more"',
      '* value_error "We are closed"',
    ]);
  }
});

test('an unknown key is named', () => {
  const strict = z.strictObject({}).safeParse({ promo: 1 }).error ?? error;
  expect(told(z.treeifyError(strict), values)).toEqual(['* extra_forbidden {"field_name":"promo"}']);
});

test.each([
  { errors: ['Name is taken'] },
  { errors: ['Required'], name: ['Too short'] },
  { errors: ['Too short'], items: [{ name: ['Too short'] }] },
  { fieldErrors: [{ field: 'name', message: 'Too short' }] },
])('leaves %j to other readers', (body) => {
  expect(readZodTree(body)).toBeUndefined();
});

import { expect, test } from 'vitest';
import { readErrors } from './read-errors.ts';
import { toTree } from './to-tree.ts';

test('a body within the limits is left as it is, also where it shares a part', () => {
  const said = ['Choose another'];
  const body = { a: said, b: said };
  expect(toTree(body)).toBe(body);
});

test('the errors of a body that branches into itself are read once', () => {
  const errors = { name: ['Choose another'] };
  Object.assign(errors, { left: errors, right: errors });
  expect(readErrors({ errors }, { values: { name: '' } })).toMatchObject([{ field: 'name', text: 'Choose another' }]);
});

test('an error is read though the input that it repeats is too deep', () => {
  const body = `{"detail":[{"type":"missing","loc":["body","name"],"input":${'['.repeat(1e4)}${']'.repeat(1e4)}}]}`;
  expect(readErrors(body, { values: { name: '' } })).toMatchObject([{ field: 'name', code: 'missing' }]);
});

import { expect, test } from 'vitest';
import { readFastApi } from './fastapi.ts';

const at = (...loc: unknown[]) => ({ type: 'missing', loc, msg: 'Field required' });
const paths = (body: unknown) => readFastApi(body)?.map(({ path }) => path);

test('takes off the part of the request, and nothing more', () => {
  const detail = [at('body', 'legs', 0), at('query', 'page'), at('body', 'body'), at('body'), at('path', 'query')];
  expect(paths({ detail })).toEqual([['legs', 0], ['page'], ['body'], [], ['query']]);
});

test("reads pydantic's own list, which has no such part", () => {
  expect(paths([at('title'), at('body')])).toEqual([['title'], ['body']]);
  expect(paths({ errors: [at('body', 'title')] })).toEqual([['title']]);
  expect(paths({ detail: at('body', 'title') })).toEqual([['title']]);
});

test.each(['json_invalid', 'value_error.jsondecode'])('the number in %s is an offset, not a row', (type) => {
  const entry = { type, loc: ['body', 1], msg: 'Bad JSON', ctx: { doc: '{"pin": 1' } };
  expect(readFastApi({ detail: [entry] })).toEqual([{ code: 'json_invalid' }]);
  expect(paths({ detail: [{ ...entry, loc: ['body', 'config'] }] })).toEqual([['config']]);
});

test('a body that is absent, or of the wrong shape, is no field to fill in', () => {
  const detail = [at('body'), { type: 'type_error.dict', loc: ['body'], msg: 'value is not a valid dict' }];
  expect(readFastApi({ detail })).toEqual(Array(2).fill({ path: [], code: 'request_refused' }));
  expect(readFastApi([{ ...at(), msg: 'Give a phone number' }])).toMatchObject([{ text: 'Give a phone number' }]);
});

test('an odd entry does not cost the others', () => {
  expect(readFastApi({ detail: [at('body', 'a', null), 'Sold out', { loc: 'body', msg: 'Closed' }] })).toMatchObject([
    { path: ['a'], code: 'missing' },
    { path: [], text: 'Sold out' },
    { path: [], text: 'Closed' },
  ]);
});

test.each([
  null,
  'text',
  [],
  { detail: 'Gone' },
  { detail: [] },
  { detail: ['Too short'] },
  { errors: [{ msg: 'x' }] },
])('leaves %j to other readers', (body) => {
  expect(readFastApi(body)).toBeUndefined();
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readErrors } from '../read-errors.ts';
import { shown } from '../testing/shown.ts';

const trip = { nick: 'Al B', legs: [{ fare: '' }] };
const REFUSED = 'The server did not accept this. Check your entries and try again';

describe('envelopes', () => {
  const errors = { nick: ['Too rude'], 'legs.0.fare': 'Too low' };

  test.each([
    errors,
    { detail: 'Check the form', errors },
    { errors, values: { nick: 'Someone else' }, warnings: { nick: ['Rather short'] } },
    { success: false, data: { errors } },
    { status: 'fail', data: errors },
    { success: false, message: 'Not saved', data: errors },
    { error: { code: 'invalid_form', message: 'Not saved', details: errors } },
    { error: errors },
    { message: errors },
    { detail: errors },
    { validation_errors: errors },
    { ...errors, status_code: 400 },
  ])('%j', (body) => {
    expect(shown(body, trip)).toEqual(['nick: Too rude', 'legs.0.fare: Too low']);
  });

  test('a map is read without values too', () => {
    expect(shown({ nick: 'Taken' })).toEqual(['nick: Taken']);
    for (const body of [errors, { message: 'Not saved', errors }, { data: { errors } }]) {
      expect(shown(body)).toEqual(['nick: Too rude', 'legs.0.fare: Too low']);
    }
  });

  test("the form's own errors beside the map are kept", () => {
    expect(shown({ fieldErrors: { nick: 'Too rude' }, formError: 'Closed' }, trip)).toEqual([
      'nick: Too rude',
      'Closed',
    ]);
    expect(shown({ errors: { nick: 'Too rude' }, non_field_errors: ['Closed'] }, trip)).toEqual([
      'nick: Too rude',
      'Closed',
    ]);
  });

  test('a list of error objects may name the fields', () => {
    const list = [
      { attr: 'legs.0.fare', code: 'required', detail: 'This field is required.' },
      { attr: null, code: 'invalid', detail: 'Closed' },
    ];
    expect(shown({ type: 'validation_error', errors: list }, trip)).toEqual([
      'legs.0.fare: Fill in this field',
      'Closed',
    ]);
  });
});

describe('fields that are named like the members of a response', () => {
  const names = ['errors', 'error', 'message', 'title', 'detail', 'details', 'status', 'code', 'type', 'data', 'name'];
  const values = { ...Object.fromEntries(names.map((name) => [name, ''])), nick: '' };

  test.each(names)('%s gets its own errors', (name) => {
    expect(shown({ [name]: ['Too odd'] }, values)).toEqual([`${name}: Too odd`]);
    expect(shown({ [name]: 'Too odd', nick: 'Too rude' }, values)).toEqual([`${name}: Too odd`, 'nick: Too rude']);
    expect(shown({ [name]: 'This field is required.' }, values)).toEqual([`${name}: Fill in this field`]);
    expect(shown({ title: 'Not saved', status: 400, errors: { [name]: ['Too odd'] } }, values)).toEqual([
      `${name}: Too odd`,
    ]);
  });

  test.each([
    { message: 'Sold out' },
    { detail: 'Sold out' },
    { error: 'Sold out' },
    { status: 'error', message: 'Sold out' },
    { type: 'about:blank', title: 'No seats', status: 409, detail: 'Sold out' },
    { name: 'ConflictError', message: 'Sold out' },
    { error: { code: 'sold_out', message: 'Sold out' } },
    { message: 'Sold out', errors: {} },
    { message: 'Sold out', errors: null, data: null },
    { message: 'Sold out', errors: [] },
  ])("%j is the form's", (body) => {
    expect([shown(body, values, 409), shown(body, trip, 409), shown(body, undefined, 409)]).toEqual(
      Array(3).fill(['Sold out']),
    );
  });

  test('a group may be called details, and a row may have a message', () => {
    const form = { details: { nick: '', size: '' }, nick: '', notes: [{ message: '' }] };
    const body = { details: { nick: ['Too rude'] }, notes: [{ message: 'Too long' }] };
    expect(shown(body, form)).toEqual(['details.nick: Too rude', 'notes.0.message: Too long']);
  });
});

describe('what is no error', () => {
  test.each([
    { message: 'Sold out', data: { nick: 'Al B' } },
    { message: 'Sold out', data: { id: 4, nick: 'Whoever was first' } },
    { message: 'Sold out', nick: 'Al B', alternatives: ['Next train', 'Bus'] },
    { error: { message: 'Sold out', details: { train: 'The night train' } } },
    { message: 'Validation failed', details: ['Sold out'] },
    { message: 'Sold out', details: ['uri=/trips'] },
    { errors: { code: 'E17', message: 'Sold out' } },
    { message: 'Sold out', exception: 'HttpException', file: '/app/a.php', line: 4, trace: [{ file: '/app/b.php' }] },
  ])('is left out of %j', (body) => {
    expect(shown(body, trip, 409)).toEqual(['Sold out']);
  });

  test.each([
    { ref: 'a81f' },
    { ok: false },
    { message: '', exception: 'HttpException', trace: [{ file: '/app/b.php', function: 'abort' }] },
    { status: 422, error: 'Unprocessable Entity', traces: { 'Full Trace': [{ id: 0, trace: 'a line' }] } },
    { status: 400, error: 'Bad Request', trace: 'Some failure', scopes: ['read'] },
    { errors: { detail: 'Bad Request' } },
    { errors: [null, 4] },
    ['invalid'],
  ])('%j says no more than the status', (body) => {
    expect(shown(body, trip)).toEqual([REFUSED]);
  });
});

test("another validator's stock sentence is translated in a map too", () => {
  expect(shown({ nick: 'must not be blank', legs: ['Too small: expected array to have >=2 items'] }, trip)).toEqual([
    'nick: Fill in this field',
    'legs: Include at least 2 items',
  ]);
});

test('a name that the form lacks is shown with its error', () => {
  expect(shown({ promo: 'Has run out' }, trip)).toEqual(['promo: Has run out']);
  expect(readErrors({ nick: ['Too rude'], billing: { nick: ['Too short'] } }, { values: trip })).toMatchObject([
    { field: 'nick' },
    { field: '', params: { field_name: 'billing.nick' } },
  ]);
});

test('any sentence at any field arrives there, bare or in an envelope', () => {
  const name = fc.constantFrom('nick', 'title', 'status', 'message', 'detail', 'errors', 'data', 'code', 'constructor');
  const map = fc.dictionary(name, fc.lorem({ mode: 'sentences', maxCount: 1 }), { minKeys: 1 });
  fc.assert(
    fc.property(map, fc.boolean(), (sentences, isEnclosed) => {
      const pairs = Object.entries(sentences);
      const values = Object.fromEntries(pairs.map(([key]) => [key, '']));
      const errors = Object.fromEntries(pairs.map(([key, text]) => [key, [text]]));
      const body = isEnclosed ? { message: 'Not saved', errors } : errors;
      expect(shown(body, values)).toEqual(pairs.map(([key, text]) => `${key}: ${text}`));
    }),
    { seed: 7, numRuns: 500 },
  );
});

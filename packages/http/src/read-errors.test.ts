import { createTranslator } from '@formglot/messages';
import { problem, toFieldName } from '@formglot/schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Reader } from './backends/reader.ts';
import { readErrors } from './read-errors.ts';

const values = { fullName: '', legs: [{ fare: 0 }] };
const missing = (...loc: unknown[]) => ({ type: 'missing', loc: ['body', ...loc], msg: 'Field required' });
const { translate, load } = createTranslator();

test('reads a body that is parsed, text, or text that was encoded twice', () => {
  const body = { detail: [missing('legs', 0, 'fare')] };
  const text = JSON.stringify(body);
  for (const given of [body, text, `\uFEFF${text}`, JSON.stringify(text)]) {
    expect(readErrors(given, { status: 422, values })).toEqual([
      problem('legs.0.fare', { code: 'missing', text: 'Field required', source: 'backend' }),
    ]);
  }
});

test("stock wording is translated, and an author's sentence is not", async () => {
  const detail = [
    {
      type: 'string_too_short',
      loc: ['body', 'full_name'],
      msg: 'String should have at least 3 characters',
      ctx: { min_length: 3 },
    },
    { type: 'value_error', loc: ['body'], msg: 'Value error, We are closed' },
  ];
  await load('de');
  const messages = readErrors({ detail }, { values }).map((found) => translate(found, { locale: 'de' }).message);
  expect(messages).toEqual(['Bitte mindestens 3 Zeichen eingeben', 'We are closed']);
});

test('an error that matches nothing is shown with its name', () => {
  const problems = readErrors({ detail: [missing('promo_code')] }, { values });
  expect(problems).toMatchObject([{ field: '', params: { field_name: 'promo_code' } }]);
  expect(problems.map((found) => translate(found).message)).toEqual(['Fill in promo_code']);
});

test('the same problem from two branches of a union is given once', () => {
  const detail = [missing('Adult', 'full_name'), missing('Child', 'full_name')];
  expect(readErrors({ detail }, { values })).toMatchObject([{ field: 'fullName' }]);
});

test('a flood of errors is cut short', () => {
  const problems = readErrors({ detail: Array.from({ length: 10_050 }, (_, row) => missing('legs', row)) });
  expect(problems).toHaveLength(10_001);
  expect(problems.at(-1)).toEqual(problem('', 'too_many_problems'));
});

describe('the whole request', () => {
  test.each([
    [404, '<html><body><h1>Nothing here</h1></body></html>', 'not_found'],
    [404, '<p>No such page</p>', 'not_found'],
    [404, { detail: 'Not Found' }, 'not_found'],
    [401, { detail: 'Not authenticated' }, 'unauthorized'],
    [403, '', 'forbidden'],
    [413, undefined, 'payload_too_large'],
    [422, '{"detail": [{"loc": ["bo', 'request_refused'],
    [422, '[{"loc"', 'request_refused'],
    [422, { detail: [] }, 'request_refused'],
    [400, { message: { a: {} }, error: 'Bad Request' }, 'request_refused'],
    [400, { message: 'Error: no\n    at save (/srv/app.js:4:11)' }, 'request_refused'],
    [500, { detail: 'The database is down' }, 'server_error'],
    [503, { detail: [missing('full_name')] }, 'server_error'],
    [504, 'upstream timed out', 'timeout'],
  ])('%i with %j is only %s', (status, body, code) => {
    expect(readErrors(body, { status, values })).toEqual([problem('', code)]);
  });

  test.each([
    'That seat is gone',
    { detail: 'That seat is gone' },
    { detail: { message: 'That seat is gone' } },
    { error: 'Conflict', message: 'That seat is gone' },
    { error: { message: 'That seat is gone' } },
    { title: 'Seat conflict', detail: 'That seat is gone' },
    ['That seat is gone'],
  ])('keeps the sentence in %j', (body) => {
    expect(readErrors(body, { status: 409, values })).toEqual([
      problem('', { code: 'conflict', text: 'That seat is gone' }),
    ]);
  });

  test("an identifier is shown only through the app's catalog", () => {
    const problems = readErrors({ detail: 'SEAT_GONE' }, { status: 403 });
    const own = createTranslator({ catalogs: { en: { SEAT_GONE: 'That seat is gone' } } });
    expect(problems.flatMap((found) => [translate(found).message, own.translate(found).message])).toEqual([
      'You do not have permission to do this',
      'That seat is gone',
    ]);
  });

  test('says how long to wait', () => {
    expect(readErrors('Too Many Requests', { status: 429, retryAfter: '30' })).toEqual([
      problem('', { code: 'rate_limited', params: { retry_after: 30 } }),
    ]);
  });
});

describe('own readers', () => {
  const body = { detail: [missing('full_name')] };

  test('come first, and share the matching', () => {
    const read: Reader = () => [{ name: 'Hops[0].Fare', text: 'Too cheap' }];
    expect(readErrors(body, { values, readers: [read], names: { Hops: 'legs' } })).toEqual([
      problem('legs.0.fare', { text: 'Too cheap' }),
    ]);
  });

  test('can ask what is a field', () => {
    const read: Reader = (_, { status, isField }) => [
      { code: 'seen', params: { status, fields: ['full_name', 'age'].filter((name) => isField({ name })) } },
    ];
    expect(readErrors({}, { status: 400, values, readers: [read] })[0]?.params).toEqual({
      status: 400,
      fields: ['full_name'],
    });
  });

  test('are passed over when they decline, throw, or find only a reason phrase', () => {
    const fail = () => {
      throw new Error('not mine');
    };
    const readers: Reader[] = [() => undefined, () => [], fail, () => [{ text: 'Bad Request' }]];
    expect(readErrors(body, { values, readers })).toMatchObject([{ field: 'fullName', code: 'missing' }]);
  });

  test("cannot put a stack trace on screen, nor lose a form's error that has no other text", () => {
    const read: Reader = () => [{ name: 'fullName', text: 'x\n at f (a.js:1:2)' }, { text: 'We are closed' }];
    expect(readErrors({}, { values, readers: [read] })).toEqual([
      problem('fullName', 'value_error'),
      problem('', { text: 'We are closed' }),
    ]);
  });
});

test('survives cycles, depth and getters that throw', () => {
  const loop: Record<string, unknown> = {};
  loop.detail = loop;
  const trap = {
    get detail() {
      throw new Error('no');
    },
  };
  for (const body of [loop, trap, `${'['.repeat(1e5)}${']'.repeat(1e5)}`, Symbol(), 1n]) {
    expect(readErrors(body, { values })).toEqual([problem('', 'request_refused')]);
  }
});

test('any body gives at least one problem, which is plain JSON and can be worded', () => {
  const json = fc.jsonValue({ maxDepth: 3 });
  const or = (...likely: unknown[]) => fc.oneof(fc.constantFrom(...likely), json);
  const entry = fc.record({
    loc: fc.oneof(fc.array(or('body', 'legs', 0, 'fare', '__proto__', '__root__')), json),
    type: or('missing', 'value_error', 'constructor', 'greater_than'),
    code: or('missing', 'literal_error', '__proto__'),
    field: or('legs.0', 'fullName', ''),
    pointer: or('#'),
    msg: or('No'),
    text: or('No', undefined),
    ctx: or({ gt: 1 }),
    params: or({}),
  });
  const shaped = fc.dictionary(fc.constantFrom('detail', 'errors', 'message'), fc.array(entry, { maxLength: 2 }));
  const cutOff = fc.tuple(shaped, fc.nat(200)).map(([body, end]) => JSON.stringify(body).slice(0, end));
  const anyBody = fc.oneof(json, shaped, shaped, cutOff, fc.string());
  fc.assert(
    fc.property(anyBody, fc.integer({ min: 380, max: 510 }), or(values, undefined), (body, status, given) => {
      const problems = readErrors(body, { status, values: given });
      expect(problems.length).toBeGreaterThan(0);
      for (const found of problems) {
        expect(found.field).toBe(toFieldName(found.path));
        expect(typeof found.code).toBe('string');
        expect(translate(JSON.parse(JSON.stringify(found))).message).toMatch(/\S/);
      }
    }),
    { seed: 4, numRuns: 3000 },
  );
});

import { createTranslator, locales } from '@formglot/messages';
import { problem } from '@formglot/schema';
import { expect, test } from 'vitest';
import { readResponse } from '../read-response.ts';
import { type ProblemResponseOptions, problemResponse } from './problem-response.ts';

const taken = [problem('username', 'taken')];
const asking = (language: string, query = '') =>
  new Request(`http://localhost/${query}`, { headers: { 'accept-language': language } });
const languageOf = async (request: Request, options?: ProblemResponseOptions) =>
  (await problemResponse(request, taken, options)).headers.get('content-language');

test('answers RFC 9457 problem details', async () => {
  const response = await problemResponse(asking('en'), taken);
  expect(response.status).toBe(422);
  expect(Object.fromEntries(response.headers)).toEqual({
    'content-type': 'application/problem+json',
    'content-language': 'en',
    vary: 'Accept-Language',
  });
  const detail = 'This is already taken. Choose another';
  expect(await response.json()).toEqual({
    type: 'about:blank',
    title: 'Unprocessable Content',
    status: 422,
    detail: 'Username is already taken',
    errors: [{ pointer: '#/username', field: 'username', code: 'taken', params: {}, detail }],
  });
});

test('escapes pointers', async () => {
  const problems = [[], ['a/b~c', 0], ['größe 1%'], ['\ud800']].map((path) => problem(path, 'missing'));
  expect(await (await problemResponse(asking('en'), problems)).json()).toMatchObject({
    detail: 'There is a problem',
    errors: ['#', '#/a~1b~0c/0', '#/gr%C3%B6%C3%9Fe%201%25', '#/%EF%BF%BD'].map((pointer) => ({ pointer })),
  });
});

test('speaks every shipped language with no set-up', async () => {
  const answers = await Promise.all(locales.map((locale) => problemResponse(asking(locale), taken)));
  expect(answers.map(({ headers }) => headers.get('content-language'))).toEqual(locales);
  const [english, ...others] = await Promise.all(answers.map(async (answer) => (await answer.json()).errors[0].detail));
  expect(others.length).toBeGreaterThan(2);
  expect(others).not.toContain(english);
});

test('a supported ?locale= wins over the header', async () => {
  expect(await languageOf(asking('fr', '?locale=de_CH'))).toBe('de');
  expect(await languageOf(asking('fr', '?locale=tlh'))).toBe('fr');
  expect(await languageOf(asking('fr', '?locale=%0D%0Ax:%20y'))).toBe('fr');
});

test("uses the app's translator, and still falls back to English", async () => {
  const translator = createTranslator({ catalogs: { eo: { taken: 'Jam uzata' } } });
  const response = await problemResponse(asking('eo'), taken, { translator });
  expect((await response.json()).errors[0].detail).toBe('Jam uzata');
  expect(await languageOf(asking('tlh'), { translator })).toBe('en');
});

test('keeps to the languages that the app names', async () => {
  expect(await languageOf(asking('ar', '?locale=en'), { locales: ['de', 'fr'] })).toBe('de');
});

test('takes a status, which stands in for no problems', async () => {
  const response = await problemResponse(asking('en'), [], { status: 409 });
  expect(response.status).toBe(409);
  expect(await response.json()).toMatchObject({ title: 'Conflict', status: 409, errors: [{ code: 'conflict' }] });
  await expect(problemResponse(asking('en'), taken, { status: 200 })).rejects.toThrow('from 400 to 599');
});

const several = [
  problem('legs.1.fare', { code: 'greater_than', params: { gt: 0 } }),
  problem('legs.1.fare', { text: 'Not on this route' }),
  problem(['limits', 'a.b'], 'missing'),
  problem('', { text: 'Bookings are closed' }),
];
const posting = (language: string) => new Request(asking(language), { method: 'POST' });

test("answers in FastAPI's shape", async () => {
  const response = await problemResponse(posting('de'), several, { format: 'fastapi' });
  expect(Object.fromEntries(response.headers)).toEqual({
    'content-type': 'application/json',
    'content-language': 'de',
    vary: 'Accept-Language',
  });
  expect(await response.json()).toEqual({
    detail: [
      {
        type: 'greater_than',
        loc: ['body', 'legs', 1, 'fare'],
        msg: 'Bitte einen Wert über 0 eingeben',
        ctx: { gt: 0 },
      },
      { type: 'value_error', loc: ['body', 'legs', 1, 'fare'], msg: 'Not on this route' },
      { type: 'missing', loc: ['body', 'limits', 'a.b'], msg: expect.any(String) },
      { type: 'value_error', loc: ['body'], msg: 'Bookings are closed' },
    ],
  });
});

test('answers with sentences by dotted name', async () => {
  const response = await problemResponse(posting('de'), several, { format: 'flat' });
  expect(response.headers.get('content-type')).toBe('application/json');
  expect(await response.json()).toEqual({
    detail: 'Es gibt ein Problem',
    errors: {
      'legs.1.fare': ['Bitte einen Wert über 0 eingeben', 'Not on this route'],
      'limits["a.b"]': [expect.any(String)],
      '': ['Bookings are closed'],
    },
  });
});

test('a field called __proto__ is an ordinary key of the flat map', async () => {
  const response = await problemResponse(posting('en'), [problem('__proto__', { text: 'No' })], { format: 'flat' });
  expect(await response.text()).toContain('"errors":{"__proto__":["No"]}');
});

test.each(['problem', 'fastapi', 'flat'] as const)(
  'a form reads the format %s back to the same fields',
  async (format) => {
    const values = { legs: [{ fare: 1 }, { fare: 0 }], limits: { 'a.b': '' } };
    const read = await readResponse(await problemResponse(posting('fr'), several, { format }), { values });
    expect(read.map(({ field }) => field)).toEqual(several.map(({ field }) => field));
  },
);

test('refuses an unknown format', async () => {
  // @ts-expect-error A caller without types can pass anything.
  await expect(problemResponse(posting('en'), taken, { format: 'toString' })).rejects.toThrow('problem, fastapi, flat');
});

test('a long key is not repeated without end', async () => {
  const key = 'k'.repeat(300_000);
  const problems = Array.from({ length: 50 }, (_, row) => problem([key, row], 'missing'));
  const { errors } = await (await problemResponse(posting('en'), problems)).json();
  expect(errors).toMatchObject([...Array(3).fill({ code: 'missing' }), { code: 'too_many_problems' }]);
});

test('sends Retry-After, and a form reads the same wait', async () => {
  const waiting = [problem('', { code: 'rate_limited', params: { retry_after: 120 } })];
  for (const [problems, retryAfter] of [[[], 119.5], [[problem('', 'rate_limited')], 120], [waiting]]) {
    const response = await problemResponse(asking('en'), problems, { status: 429, retryAfter });
    expect(response.headers.get('retry-after')).toBe('120');
    expect(await readResponse(response)).toMatchObject(waiting);
  }
  const past = await problemResponse(asking('en'), [], { status: 503, retryAfter: new Date(0) });
  expect(past.headers.get('retry-after')).toBe('0');
  await expect(problemResponse(asking('en'), [], { retryAfter: -1 })).rejects.toThrow('retryAfter must be');
});

import { createTranslator, locales } from '@formglot/messages';
import { problem } from '@formglot/schema';
import { expect, test } from 'vitest';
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

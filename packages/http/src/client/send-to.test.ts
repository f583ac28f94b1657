import * as f from '@formglot/schema';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { validateRequest } from '../server/validate-request.ts';
import { serve, serveFetch } from '../testing/serve.ts';
import { sendTo } from './send-to.ts';

const echo = () =>
  serveFetch(async (request) => {
    const { method, url, headers } = request;
    return Response.json({ method, url, headers: Object.fromEntries(headers), text: await request.text() });
  });

test('posts JSON in the language of the form, and gives the body beside the unread response', async () => {
  const response = await sendTo(await echo())({ count: 10n, at: new Date(0) }, { locale: 'de' });
  expect(response.data).toMatchObject({
    method: 'POST',
    headers: { accept: 'application/json', 'content-type': 'application/json', 'accept-language': 'de' },
    text: '{"count":"10","at":"1970-01-01T00:00:00.000Z"}',
  });
  expect(await response.json()).toEqual(response.data);
});

test('asks for the address and the options anew at each submit', async () => {
  const base = await echo();
  let token = 0;
  const send = sendTo(
    ({ id }) => `${base}${id}`,
    async () => ({
      method: 'PUT',
      headers: [
        ['Authorization', `Bearer ${++token}`],
        ['Accept', 'a/b'],
      ],
    }),
  );
  await send({ id: 1 });
  expect((await send({ id: 2 })).data).toMatchObject({
    method: 'PUT',
    url: 'http://127.0.0.1/2',
    headers: { authorization: 'Bearer 2', accept: 'a/b' },
  });
});

test('adds no value to a whole request, or to a body of the app', async () => {
  const url = await echo();
  const whole = await sendTo(() => ({ url: `${url}?q=1`, method: 'GET', headers: { 'X-Key': 'k' } }))({ q: 1 });
  expect(whole.data).toMatchObject({
    url: 'http://127.0.0.1/?q=1',
    headers: { 'x-key': 'k', accept: 'application/json' },
  });
  const wrapped = await sendTo(url, (user) => ({ body: JSON.stringify({ user }) }))({ a: 1 });
  expect(wrapped.data).toMatchObject({ text: '{"user":{"a":1}}', headers: { 'content-type': 'application/json' } });
});

test("either the form's signal or the app's ends the request", async () => {
  const url = await serve(() => {});
  const [idle, aborted] = [new AbortController().signal, AbortSignal.abort()];
  await expect(sendTo(url, { signal: idle })({}, { signal: aborted })).rejects.toMatchObject({ name: 'AbortError' });
  await expect(sendTo(url, { signal: aborted })({}, { signal: idle })).rejects.toMatchObject({ name: 'AbortError' });
});

test.each([
  ['/refused', false],
  ['/flagged', false],
  ['/to/page', false],
  ['/to/login', false],
  ['/page', false],
  ['/to/list', false],
  ['/crashed', false],
  ['/to/record', true],
  ['/text', true],
  ['/nothing', true],
])('%s resolves: %s', async (path, isSaved) => {
  const html = { 'content-type': 'text/html' };
  const url = await serve(({ url: asked }, response) => {
    if (asked.startsWith('/to/')) return response.writeHead(303, { location: asked.slice(3) }).end();
    const [status, headers, body] = {
      '/refused': [422, {}, '{}'],
      '/flagged': [200, {}, '{"success":false}'],
      '/page': [200, html, '<!DOCTYPE html><p>Home'],
      '/login': [200, html, '<form>'],
      '/record': [200, { 'content-type': 'application/json' }, '{"id":1}'],
      '/list': [200, { 'content-type': 'application/json' }, '[]'],
      '/crashed': [200, { 'content-type': 'application/json' }, '<b>Fatal error</b>'],
      '/text': [200, html, 'OK'],
      '/nothing': [204, {}, ''],
    }[asked];
    response.writeHead(status, headers).end(body);
  });
  const ended = await sendTo(new URL(path, url))({}).catch((error) => error);
  expect(ended.name).toBe(isSaved ? undefined : 'NotSavedError');
  expect(isSaved ? ended : ended.response).toBeInstanceOf(Response);
});

const Everything = v.object({
  photo: f.optional(f.file()),
  name: f.alias(f.text(), 'full_name'),
  note: v.string(),
  price: f.decimal(),
  count: v.number(),
  big: f.int64(),
  isOn: v.boolean(),
  size: v.picklist([1, 2]),
  age: v.nullable(v.number()),
  tags: v.nullable(v.array(f.text())),
  rows: v.array(v.object({ cells: v.array(f.integer()), day: f.nullable(f.date()) })),
  limits: v.record(v.string(), v.boolean()),
});

test.each([
  ['JSON', 'POST', undefined],
  ['multipart', 'POST', new File(['abc'], 'Jürgen "1".txt', { type: 'text/plain' })],
  ['a query', 'GET', undefined],
])('validateRequest reads back every value, as %s, also where it reads forms by locale', async (_, method, photo) => {
  let read = {};
  const url = await serveFetch(async (request) => {
    read = await validateRequest(request, Everything, { readByLocale: true });
    return Response.json({});
  });
  const word = fc.constantFrom('a', 'Jürgen', 'null', 'true', '1', '漢 字', '\uFFFD');
  const values = fc.record({
    name: word,
    note: fc.constantFrom('', ' one\ntwo ', '[]'),
    price: fc.constantFrom('1.250', '-0.5'),
    count: fc.constantFrom(1.234, 1e21, 0),
    big: fc.constantFrom('1152921504606846976', 1),
    isOn: fc.boolean(),
    size: fc.constantFrom(1, 2),
    age: fc.option(fc.nat()),
    tags: fc.option(fc.array(word)),
    rows: fc.array(fc.record({ cells: fc.array(fc.nat()), day: fc.option(fc.constant('2026-03-04')) }), {
      maxLength: 3,
    }),
    limits: fc.dictionary(fc.constantFrom('a.b', '404', 'x[0]', 'say "hi"', 'plain'), fc.boolean()),
  });
  const property = fc.asyncProperty(values, async (value) => {
    await sendTo(url, { method })({ ...value, photo }, { schema: Everything, locale: 'de' });
    const { photo: file, ...rest } = read.value ?? read;
    expect(rest).toEqual(value);
    expect([file?.name, await file?.text()]).toEqual([photo?.name, await photo?.text()]);
  });
  await fc.assert(property, { seed: 11, numRuns: 60 });
});

test('warns of a value that has path parameters in it, unless only its changes are sent', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const schema = { ...v.looseObject({}), recordKeys: ['id'] };
  const [url, context] = [await echo(), { schema, changed: { a: 1 } }];
  await sendTo(url, { changedOnly: true })({ id: 4, a: 1 }, context);
  expect(warn).not.toHaveBeenCalled();
  await sendTo(url)({ id: 4, a: 1 }, context);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('toRequest')]]);
});

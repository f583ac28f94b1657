import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { createTranslator } from '@formglot/messages';
import * as f from '@formglot/schema';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { readResponse } from '../read-response.ts';
import { serveFetch } from '../testing/serve.ts';
import { type ValidateRequestOptions, validateRequest } from './validate-request.ts';

const Trip = v.objectAsync({
  name: v.pipeAsync(
    f.text(),
    v.checkAsync(async (name) => name !== 'admin', 'That name is reserved'),
  ),
  legs: f.list(v.object({ fare: v.pipe(f.number(), v.gtValue(0)) })),
});

function start(options?: ValidateRequestOptions): Promise<string> {
  return serveFetch(async (request) => {
    const result = await validateRequest(request, Trip, options);
    return result.ok ? Response.json(result) : result.response;
  });
}

function post(url: string, body: unknown, language = 'en', type = 'application/json'): Promise<Response> {
  const headers = { 'content-type': type, 'accept-language': language };
  return fetch(url, { method: 'POST', headers, body: typeof body === 'string' ? body : JSON.stringify(body) });
}

test('input and examples are in wire format, whatever the language', async () => {
  const url = await start();
  const accepted = await post(url, { name: 'Alps', legs: [{ fare: '1.234' }] }, 'de');
  expect(await accepted.json()).toEqual({ ok: true, value: { name: 'Alps', legs: [{ fare: 1.234 }] } });
  const refused = await post(url, { name: 'Alps', legs: [{ fare: 'free' }] }, 'de');
  expect((await refused.json()).errors[0].detail).toMatch(/Zahl.*1234\.5/);
});

test('a refusal reaches the fields of the form that sent it', async () => {
  const values = { name: 'admin', legs: [{ fare: 1 }, { fare: 0 }] };
  const response = await post(await start(), values, 'fr');
  expect(response.status).toBe(422);
  expect(await readResponse(response, { values })).toEqual([
    f.problem('name', { text: 'That name is reserved' }),
    f.problem('legs.1.fare', { code: 'greater_than', params: { gt: 0 }, text: expect.any(String), source: 'backend' }),
  ]);
});

test.each([
  [400, 'json_invalid', '{"name"', 'application/json'],
  [413, 'payload_too_large', `"${'x'.repeat(100)}"`, 'application/json'],
  [415, 'unsupported_media_type', '<trip/>', 'application/xml'],
  [422, 'dict_type', '7', 'application/json'],
])('answers %i with %s, in the same format', async (status, code, body, type) => {
  const response = await post(await start({ limit: 50 }), body, 'de', type);
  expect([response.status, response.headers.get('content-language')]).toEqual([status, 'de']);
  expect(await response.json()).toMatchObject({ status, errors: [{ pointer: '#', field: '', code }] });
});

test.each([
  ['application/json', '"'],
  ['application/x-www-form-urlencoded', 'name='],
  ['multipart/form-data; boundary=x', '--x\r\nContent-Disposition: form-data; name="a"; filename="a.txt"\r\n\r\n'],
])('413 arrives while the upload of %s is still going', async (type, opening) => {
  const upload = httpRequest(await start(), { method: 'POST', headers: { 'content-type': type } });
  upload.write(opening + 'x'.repeat(1_048_576));
  const [response] = await once(upload, 'response');
  upload.destroy();
  expect(response.statusCode).toBe(413);
});

test('applies the limits on input', async () => {
  const response = await post(await start({ limits: { problems: 1 } }), {});
  expect((await response.json()).errors).toMatchObject([{ code: 'missing' }, { code: 'too_many_problems' }]);
});

test('two hundred concurrent requests each get their own language', async () => {
  const url = await start({ translator: createTranslator() });
  const expected = createTranslator();
  await Promise.all(
    Array.from({ length: 200 }, async (_, index) => {
      const locale = ['de', 'ar', 'en', 'fr'][index % 4] ?? '';
      const headers = { 'accept-language': `tlh, ${locale};q=0.8, *;q=0.1` };
      const ways = [
        () => post(url, { legs: [] }, locale),
        () => fetch(url, { method: 'POST', headers, body: new URLSearchParams('legs[0][fare]=1') }),
        () => fetch(`${url}?locale=${locale}&legs.0.fare=1`, { headers: { 'accept-language': 'fr' } }),
      ] as const;
      const response = await (ways[index % 3] ?? ways[0])();
      await expected.load(locale);
      const { message } = expected.translate(f.problem('name', 'missing'), { locale });
      expect([response.headers.get('content-language'), (await response.json()).errors[0].detail]).toEqual([
        locale,
        message,
      ]);
    }),
  );
});

test.each([-1, Number.NaN])('refuses the limit %d', async (limit) => {
  await expect(validateRequest(new Request('http://localhost/'), Trip, { limit })).rejects.toThrow('number of bytes');
});

test('refuses wrong options even where the input is right', async () => {
  const request = new Request('http://localhost/?name=Alps&legs[0][fare]=1');
  await expect(validateRequest(request, Trip, { limits: { fields: -1 } })).rejects.toThrow('limits.fields');
  // @ts-expect-error A caller without types can pass anything.
  await expect(validateRequest(request, Trip, { format: 'xml' })).rejects.toThrow('format must be');
});

test('every refusal is in the chosen format', async () => {
  const fastapi = await start({ format: 'fastapi' });
  expect((await (await fetch(`${fastapi}?legs[0][fare]=1`)).json()).detail).toMatchObject([{ loc: ['query', 'name'] }]);
  expect((await (await post(fastapi, '{')).json()).detail).toMatchObject([{ type: 'json_invalid', loc: ['body'] }]);
  const flat = await post(await start({ format: 'flat' }), '{');
  const detail = 'Send well-formed JSON';
  expect([flat.status, await flat.json()]).toEqual([400, { detail, errors: { '': [detail] } }]);
});

type Pairs = [string, string][];

function toFormData(pairs: readonly [string, string | File][]): FormData {
  const data = new FormData();
  for (const [name, value] of pairs) data.append(name, value);
  return data;
}

function serveSchema(schema: f.Schema, options?: ValidateRequestOptions): Promise<string> {
  return serveFetch(async (request) => {
    const result = await validateRequest(request, schema, options);
    return result.ok ? Response.json(result.value) : result.response;
  });
}

const ENCODINGS: [string, (url: string, pairs: Pairs, headers?: HeadersInit) => Promise<Response>][] = [
  ['a query string', (url, pairs, headers) => fetch(`${url}?${new URLSearchParams(pairs)}`, { headers })],
  ['URL-encoded', (url, pairs, headers) => fetch(url, { method: 'POST', headers, body: new URLSearchParams(pairs) })],
  ['multipart', (url, pairs, headers) => fetch(url, { method: 'POST', headers, body: toFormData(pairs) })],
];
const Booking = v.object({ fare: f.number(), day: f.optional(f.date()) });

describe.each(ENCODINGS)('%s', (_, send) => {
  test('nests dotted, bracketed and quoted names, and lists repeated ones', async () => {
    const Form = v.object({ legs: Trip.entries.legs, tags: f.list(f.text()), max: v.record(v.string(), f.integer()) });
    const response = await send(await serveSchema(Form), [
      ['legs.0.fare', '1'],
      ['legs[1][fare]', '2'],
      ['tags', 'süß & sauer'],
      ['tags', '50% + 1'],
      [f.toFieldName(['max', 'a.b']), '3'],
      [f.toFieldName(['max', 'say "ü"']), '4'],
    ]);
    expect(await response.json()).toEqual({
      legs: [{ fare: 1 }, { fare: 2 }],
      tags: ['süß & sauer', '50% + 1'],
      max: { 'a.b': 3, 'say "ü"': 4 },
    });
  });

  test('reports a row under the index that it was sent with', async () => {
    const response = await send(await start(), [
      ['name', 'Alps'],
      ['legs[999999999][fare]', '0'],
    ]);
    expect((await response.json()).errors).toMatchObject([
      { field: 'legs.999999999.fare', pointer: '#/legs/999999999/fare', code: 'greater_than' },
    ]);
  });

  test('is wire format by default', async () => {
    const response = await send(await serveSchema(Booking), [['fare', '1.234']], { 'accept-language': 'de' });
    expect(await response.json()).toEqual({ fare: 1.234 });
  });

  test.each([
    ['de', '1.234', { fare: 1234, day: '2030-04-03' }],
    ['en-US', '1,234', { fare: 1234, day: '2030-03-04' }],
    ['tlh, en-US;q=0, en-GB;q=0.5', '1.234', { fare: 1.234, day: '2030-04-03' }],
  ])('with readByLocale, is read as typed in %s', async (language, fare, value) => {
    const url = await serveSchema(Booking, { readByLocale: true });
    const response = await send(url, Object.entries({ fare, day: '3/4/2030' }), { 'accept-language': language });
    expect(await response.json()).toEqual(value);
  });

  test('with readByLocale, examples are spelled as the input should be', async () => {
    const url = await serveSchema(Booking, { readByLocale: true });
    const response = await send(url, [['fare', 'free']], { 'accept-language': 'de-AT' });
    expect(response.headers.get('content-language')).toBe('de');
    expect((await response.json()).errors[0].detail).toMatch(/Zahl.*234,5/);
  });

  test('has limits on depth and count', async () => {
    const url = await serveSchema(v.any(), { limits: { depth: 3, fields: 4 } });
    const answer = async (query: string) => {
      const response = await send(url, [...new URLSearchParams(query)]);
      return [response.status, (await response.json()).errors?.[0].code];
    };
    expect(await answer('a.b.c=1&d=1')).toEqual([200, undefined]);
    expect(await answer('a.b.c.d=1')).toEqual([422, 'recursion_loop']);
    expect(await answer('a=1&a=2&a=3&a=4&a=5')).toEqual([413, 'payload_too_large']);
  });
});

test('with readByLocale, ?locale= sets the spelling, and JSON stays in wire format', async () => {
  const url = await serveSchema(Booking, { readByLocale: true });
  const body = new URLSearchParams({ fare: '1.234' });
  expect(await (await fetch(`${url}?locale=de`, { method: 'POST', body })).json()).toEqual({ fare: 1234 });
  expect(await (await post(url, { fare: '1.234' }, 'de')).json()).toEqual({ fare: 1.234 });
});

test('HEAD reads the query string, and POST does not', async () => {
  const url = await serveSchema(Booking);
  expect((await fetch(`${url}?fare=1`, { method: 'HEAD' })).status).toBe(200);
  expect((await fetch(`${url}?fare=x`, { method: 'HEAD' })).status).toBe(422);
  expect((await fetch(`${url}?fare=1`, { method: 'POST', body: new URLSearchParams() })).status).toBe(422);
});

test.each([
  ['no such field', v.strictObject({}), {}],
  ['any keys', v.record(v.string(), f.text()), {}],
  ['the field', v.object({ locale: f.text() }), { locale: 'de' }],
  ['the alias', v.object({ tongue: f.alias(f.text(), 'locale') }), { tongue: 'de' }],
  ['it in a branch', v.union([Booking, v.object({ locale: f.text() })]), { locale: 'de' }],
])('?locale= and a schema with %s', async (_, schema, value) => {
  expect(await validateRequest(new Request('http://localhost/?locale=de'), schema)).toEqual({ ok: true, value });
});

test('files arrive with their name, type and bytes', async () => {
  const Upload = v.object({ cv: f.file({ accept: '.pdf' }), more: f.file({ multiple: true }) });
  const describeFile = async (file: File) => [file.name, file.type, [...new Uint8Array(await file.arrayBuffer())]];
  const url = await serveFetch(async (request) => {
    const result = await validateRequest(request, Upload);
    if (!result.ok) return result.response;
    return Response.json(await Promise.all([result.value.cv, ...result.value.more].map(describeFile)));
  });
  const body = toFormData([
    ['cv', new File([Uint8Array.of(0, 255, 13, 10)], 'Müller.pdf', { type: 'application/pdf' })],
    ['more[]', new File(['a'], 'a.txt', { type: 'text/plain' })],
    ['more[]', new File([], 'empty.txt', { type: 'text/plain' })],
  ]);
  expect(await (await fetch(url, { method: 'POST', body })).json()).toEqual([
    ['Müller.pdf', 'application/pdf', [0, 255, 13, 10]],
    ['a.txt', 'text/plain', [97]],
    ['empty.txt', 'text/plain', []],
  ]);
});

test('the part of a file input with nothing chosen is absent', async () => {
  const Upload = v.object({ me: v.object({ cv: f.file() }), photo: v.optional(v.file()), more: f.list(v.file()) });
  // As a browser writes it.
  const part = (name: string) =>
    `--x\r\nContent-Disposition: form-data; name="${name}"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n\r\n`;
  const body = `${['me.cv', 'photo', 'more[]'].map(part).join('')}--x--\r\n`;
  const response = await post(await serveSchema(Upload), body, 'en', 'multipart/form-data; boundary=x');
  expect((await response.json()).errors).toMatchObject([
    { field: 'me.cv', code: 'missing' },
    { field: 'more', code: 'missing' },
  ]);
});

test('a warning is under the index that its row was sent with', async () => {
  const schema = v.object({ seats: f.list(f.lenient(f.integer(), 1)) });
  const result = await validateRequest(new Request('http://localhost/?seats[7]=many'), schema);
  expect(result).toMatchObject({ ok: true, value: { seats: [1] }, warnings: [{ field: 'seats.7' }] });
});

test('any names get an answer, and leave prototypes alone', async () => {
  const leaves = { a: f.text(), b: f.number(), c: f.boolean(), d: f.date(), e: f.choice([1]), f: f.file() };
  const schema = v.looseObject({ ...leaves, g: f.list(v.strictObject(leaves)), h: v.tuple([v.string()]) });
  const words = ['__proto__', 'constructor', 'prototype', 'toString', 'length', '0', '999999999', ...'abcdefgh'];
  const word = fc.constantFrom(...words);
  const piece = fc.oneof(
    word.chain((key) => fc.constantFrom(`.${key}`, `[${key}]`, `["${key}"]`)),
    fc.constantFrom('[]', '[', ']', '.', '"'),
  );
  const name = fc.tuple(word, fc.array(piece, { maxLength: 3 })).map((parts) => parts.flat().join(''));
  const members = () => [Object, Object.prototype, Array.prototype].map((shared) => Reflect.ownKeys(shared));
  const before = members();
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(name, fc.constantFrom('', '1', 'x'))), async (pairs) => {
      const result = await validateRequest(new Request(`http://localhost/?${new URLSearchParams(pairs)}`), schema);
      expect(result.ok || result.response.status).toBeOneOf([413, 422]);
    }),
    { seed: 4, numRuns: 500 },
  );
  expect(members()).toEqual(before);
});

test('a query is refused unless it is UTF-8', async () => {
  const read = (query) => validateRequest(new Request(`http://localhost/?${query}`), v.object({ name: f.text() }));
  expect(await read('name=J%C3%BCrgen+100%')).toEqual({ ok: true, value: { name: 'Jürgen 100%' } });
  expect((await read('name=J%FCrgen')).response.status).toBe(400);
});

test("a form's line break counts as one character, as it did in the input", async () => {
  const request = new Request('http://localhost/', { method: 'POST', body: new URLSearchParams({ note: 'a\r\nb' }) });
  const Note = v.object({ note: v.pipe(f.text(), v.maxLength(3)) });
  expect(await validateRequest(request, Note)).toEqual({ ok: true, value: { note: 'a\nb' } });
});

import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { createTranslator } from '@formglot/messages';
import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test } from 'vitest';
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

test('413 arrives while the upload is still going', async () => {
  const upload = httpRequest(await start(), { method: 'POST', headers: { 'content-type': 'application/json' } });
  upload.write(' '.repeat(1_048_577));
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
      const response = await post(url, { legs: [] }, locale);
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

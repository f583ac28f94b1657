import { expect, test } from 'vitest';
import { readBody } from './read-body.ts';

function post(body: BodyInit | null, type: string | null = 'application/json', headers = {}): Request {
  const init = { method: 'POST', body, duplex: 'half', headers: { ...(type && { 'content-type': type }), ...headers } };
  return new Request('http://localhost/', init);
}

test.each(['application/json', 'Application/JSON; charset=utf-8', 'application/merge-patch+json'])(
  'reads %s',
  async (type) => {
    expect(await readBody(post('\uFEFF{"a":"ü"}', type), 100)).toEqual({ ok: true, input: { a: 'ü' } });
  },
);

test('reads JSON that fetch labelled by itself, and no other text', async () => {
  expect(await readBody(post('{"a":1}', null), 100)).toEqual({ ok: true, input: { a: 1 } });
  expect(await readBody(post('hello', null), 100)).toMatchObject({ status: 415 });
});

test.each(['text/plain', 'application/xml', 'application/jsonp', 'text/html; x=application/json', null])(
  'refuses the media type %s',
  async (type) => {
    const request = post(new TextEncoder().encode('{}'), type);
    expect(await readBody(request, 100)).toEqual({ ok: false, status: 415, code: 'unsupported_media_type' });
  },
);

test.each(['{"a":', '', null, Uint8Array.of(0x22, 0xff, 0x22)])('%j is malformed', async (body) => {
  expect(await readBody(post(body), 100)).toEqual({ ok: false, status: 400, code: 'json_invalid' });
});

test('the limit counts bytes', async () => {
  expect(await readBody(post('"üü"'), 6)).toEqual({ ok: true, input: 'üü' });
  expect(await readBody(post('"üü"'), 5)).toEqual({ ok: false, status: 413, code: 'payload_too_large' });
});

test.each([
  ['5000', 0],
  ['10', 3],
])('with a declared length of %s, it stops after %i chunks', async (length, chunks) => {
  let pulled = 0;
  const pull = (controller: ReadableStreamDefaultController) => {
    pulled++;
    controller.enqueue(new Uint8Array(40));
  };
  const request = post(new ReadableStream({ pull }, { highWaterMark: 0 }), undefined, { 'content-length': length });
  expect(await readBody(request, 100)).toMatchObject({ status: 413 });
  expect(pulled).toBe(chunks);
});

test('an upload that breaks off is refused', async () => {
  const stream = new ReadableStream({ pull: (controller) => controller.error(new Error('aborted')) });
  expect(await readBody(post(stream), 100)).toMatchObject({ status: 400 });
});

test("a body that was read already is the program's mistake", async () => {
  const request = post('{}');
  await request.json();
  await expect(readBody(request, 100)).rejects.toThrow('read already');
});

const URL_ENCODED = 'application/x-www-form-urlencoded; charset=UTF-8';

test('reads URL-encoded text, where a lone percent sign is text', async () => {
  const body = await readBody(post('a=%C3%BC+1&b=100%&c=%zz', URL_ENCODED), 100);
  expect('entries' in body && Object.fromEntries(body.entries)).toEqual({ a: 'ü 1', b: '100%', c: '%zz' });
});

test.each([
  ['name=M%FCller', URL_ENCODED],
  [Uint8Array.of(0x61, 0x3d, 0xfc), URL_ENCODED],
  ['--x\r\nContent-Disposition: form-data; name="a"\r\n\r\ncut o', 'multipart/form-data; boundary=x'],
  ['a=1', 'multipart/form-data; boundary=x'],
  ['--x--', 'multipart/form-data'],
])('%j is malformed as %s', async (body, type) => {
  expect(await readBody(post(body, type), 100)).toEqual({ ok: false, status: 400, code: 'request_refused' });
});

test.each(['text/plain; charset=utf-8', 'Text/Plain;CHARSET="UTF-8"', 'text/plain ; charset = utf8'])(
  'reads JSON as %s',
  async (type) => expect(await readBody(post('{"a":1}', type), 100)).toEqual({ ok: true, input: { a: 1 } }),
);

test('refuses multipart text that is not UTF-8, but no file, and no U+FFFD that was sent as such', async () => {
  const read = (...parts) => {
    const lines = parts.map(([about, bytes]) => `--x\r\nContent-Disposition: form-data; ${about}\r\n\r\n${bytes}\r\n`);
    return readBody(post(Buffer.from(`${lines.join('')}--x--\r\n`, 'latin1'), 'multipart/form-data; boundary=x'), 1000);
  };
  const sentAsSuch = ['name="a"', '\xef\xbf\xbd'];
  expect(await read(sentAsSuch, ['name="b"; filename="b.txt"', 'J\xfcrgen'])).toMatchObject({ ok: true });
  expect(await read(sentAsSuch, ['name="b"', 'J\xfcrgen'])).toMatchObject({ status: 400 });
  expect(await read(['name="b"; filename="J\xfcrgen.txt"', 'a'])).toMatchObject({ status: 400 });
});

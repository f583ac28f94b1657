import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { problem } from '@formglot/schema';
import { build, type Rolldown } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import library from '../../../vite.config.ts';
import { readResponse } from './read-response.ts';
import { serve } from './testing/serve.ts';

const values = { fullName: '' };
const body = { detail: [{ type: 'value_error', loc: ['body', 'full_name'], msg: 'Value error, Zu förmlich' }] };
const text = JSON.stringify(body);
const atName = [problem('fullName', { text: 'Zu förmlich' })];
const refused = [problem('', 'request_refused')];

test('reads a response whatever its media type, and leaves it readable', async () => {
  const response = await fetch(await serve((_, out) => out.writeHead(422, { 'content-type': 'text/html' }).end(text)));
  expect(await readResponse(response, { values })).toEqual(atName);
  expect(await response.json()).toEqual(body);
  expect(await readResponse(response, { values })).toEqual(refused);
});

test('joins a character that is split between chunks', async () => {
  const bytes = new TextEncoder().encode(text);
  const stream = new ReadableStream({
    start(controller) {
      for (const byte of bytes) controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
  expect(await readResponse(new Response(stream, { status: 422 }), { values })).toEqual(atName);
});

test('reads Retry-After', async () => {
  const response = await fetch(await serve((_, out) => out.writeHead(429, { 'retry-after': '90' }).end()));
  expect(await readResponse(response)).toEqual([problem('', { code: 'rate_limited', params: { retry_after: 90 } })]);
});

test('a connection that breaks off gives the status', async () => {
  let breakOff = () => {};
  const url = await serve((_, out) => {
    out.writeHead(422).write(text.slice(0, 20));
    breakOff = () => out.destroy();
  });
  const reading = readResponse(await fetch(url), { values });
  breakOff();
  expect(await reading).toEqual(refused);
});

test('an endless body is given up, and its connection closed', async () => {
  let closed: Promise<unknown> | undefined;
  const url = await serve((_, out) => {
    const more = () => out.write(' '.repeat(1 << 20));
    closed = once(out, 'close');
    out.writeHead(422).on('drain', more);
    more();
  });
  expect(await readResponse(await fetch(url), { values })).toEqual(refused);
  await closed;
});

test('a body that stalls is given up, and its first words are not shown', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const stream = new ReadableStream({ start: (controller) => controller.enqueue(new TextEncoder().encode('That se')) });
  const reading = readResponse(new Response(stream, { status: 409 }));
  await vi.runAllTimersAsync();
  expect(await reading).toEqual([problem('', 'conflict')]);
});

test('a locked body, no body and a failing server give the status', async () => {
  const locked = new Response(text, { status: 422 });
  locked.body?.getReader();
  expect(await readResponse(locked)).toEqual(refused);
  expect(await readResponse(new Response(null, { status: 403 }))).toEqual([problem('', 'forbidden')]);
  expect(await readResponse(new Response(new ReadableStream(), { status: 502 }))).toEqual([
    problem('', 'server_error'),
  ]);
});

test.each([
  ['parsed', body],
  ['text', text],
  ['a blob', new Blob([text])],
  ['a buffer', new TextEncoder().encode(text).buffer],
  ['bytes', Buffer.from(text)],
])('takes data that a client has read as %s', async (_, data) => {
  expect(await readResponse({ status: 422, data }, { values })).toEqual(atName);
});

test('hands on names and readers', async () => {
  const options = { values, names: { who: 'fullName' }, readers: [() => [{ name: 'who', code: 'taken' }]] };
  expect(await readResponse(new Response('', { status: 400 }), options)).toEqual([problem('fullName', 'taken')]);
});

test('as a lazy chunk it needs no library, no translator and no server code', async () => {
  const entry = fileURLToPath(new URL('read-response.ts', import.meta.url));
  const options = { write: false, lib: { entry, formats: ['es' as const] } };
  const built = await build({ configFile: false, logLevel: 'silent', resolve: library.resolve, build: options });
  // A library build that is not watched gives one output for each format.
  const modules = (built as Rolldown.RolldownOutput[]).flatMap(({ output }) => output[0].moduleIds);
  expect(modules.filter((id) => id.endsWith('fastapi.ts'))).toHaveLength(1);
  expect(modules.filter((id) => /node_modules|packages\/messages\/|src\/server/.test(id))).toEqual([]);
});

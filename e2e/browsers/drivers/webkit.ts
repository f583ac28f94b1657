// Speaks W3C WebDriver to WebKitGTK's driver, which opens a window and so needs a display.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '@playwright/test';
import { serve } from '../../serve.ts';
import { type Browser, type Key, WINDOW } from './browser.ts';
import { findProgram } from './find-program.ts';

const KEYS: Readonly<Record<Key, string>> = {
  Backspace: '\ue003',
  End: '\ue010',
  Enter: '\ue007',
  Space: ' ',
  Tab: '\ue004',
};

async function send<TValue>(method: string, url: string, body?: object): Promise<TValue> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error}: ${value.message}`);
  return value;
}

/** The driver neither picks a port nor says when it listens. */
async function startDriver() {
  const program = findProgram(['WebKitWebDriver'], 'webkit2gtk-driver');
  const { url, stop: release } = await serve(() => {});
  await release();
  const child = spawn(program, ['--host=127.0.0.1', `--port=${new URL(url).port}`], { stdio: 'ignore' });
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill();
    await exited;
  };
  return { url, stop, whenReady: () => expect(() => send('GET', `${url}/status`)).toPass({ timeout: 30_000 }) };
}

async function openSession(url: string, stop: () => Promise<void>): Promise<Browser> {
  const { sessionId, capabilities } = await send<{ sessionId: string; capabilities: { browserVersion: string } }>(
    'POST',
    `${url}/session`,
    { capabilities: { alwaysMatch: { timeouts: { script: 180_000 } } } },
  );
  const session = `${url}/session/${sessionId}`;
  const post = <TValue = void>(command: string, body: object) => send<TValue>('POST', `${session}/${command}`, body);
  const type = (text: string) => {
    const actions = [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    return post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  };
  await post('window/rect', WINDOW);
  return {
    version: capabilities.browserVersion,
    open: (url) => post('url', { url }),
    run: (script, ...args) => post('execute/sync', { script: `return (${script})(...arguments)`, args }),
    async click(selector) {
      const element = await post<object>('element', { using: 'css selector', value: selector });
      await post(`element/${Object.values(element)[0]}/click`, {});
    },
    type,
    press: (key) => type(KEYS[key]),
    close: () => send<void>('DELETE', session).finally(stop),
  };
}

export async function startWebKit(): Promise<Browser> {
  const { url, stop, whenReady } = await startDriver();
  try {
    await whenReady();
    return await openSession(url, stop);
  } catch (error) {
    await stop();
    throw error;
  }
}

import * as f from '@formglot/schema';
import { createInstance } from 'i18next';
import { Profiler } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { I18nextProvider } from 'react-i18next';
import { Toaster, toast } from 'sonner';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { ErrorSummary, Field, Form, useValidatedForm } from './index.ts';
import { sonnerNotifier } from './sonner.ts';
import { fill, idle, input, messageAt, mountForm, one, submit, summary } from './testing/mount.tsx';

test("markup in a label, a value or a backend's text stays text, in the page and the toast", async () => {
  onTestFinished(() => void toast.dismiss());
  const markup = '<img src="data:,"><b>{{label}}</b> &amp; $t(missing)';
  const onSubmit = () =>
    Response.json({ detail: [{ loc: ['body', 'name'], type: 'value_error', msg: markup }] }, { status: 422 });
  mountForm(
    { schema: v.object({ name: f.text() }), defaultValues: { name: markup }, notify: sonnerNotifier, onSubmit },
    (form) => (
      <>
        <ErrorSummary form={form} />
        <Field form={form} name="name" label={markup} />
        <Toaster />
      </>
    ),
  );
  await submit();
  await expect.poll(() => one('[data-toast]')?.textContent).toBe(`${markup}: ${markup}`);
  expect([messageAt('name'), one('label').textContent, input('name').value, ...summary()]).toEqual([
    markup,
    markup,
    markup,
    `${markup}: ${markup}`,
  ]);
  expect(one('img, b')).toBeNull();
});

test('a keystroke renders the fields whose messages changed, and no other', async () => {
  const schema = v.pipe(
    v.object({ a: f.integer(), b: f.integer(), c: f.integer() }),
    f.rule(['a', 'b'], (o) => o.a < o.b, { at: 'b' }),
  );
  const rendered = new Set();
  let hostRenders = 0;
  mountForm({ schema, defaultValues: { a: 1, b: 2 } }, (form) => {
    hostRenders++;
    const watched = (name) => (
      <Profiler key={name} id={name} onRender={(id) => rendered.add(id)}>
        {name === 'summary' ? <ErrorSummary form={form} /> : <Field form={form} name={name} />}
      </Profiler>
    );
    return ['summary', 'a', 'b', 'c'].map(watched);
  });
  await submit();
  const rendersOf = async (text) => {
    await idle();
    rendered.clear();
    hostRenders = 0;
    await fill('a', text);
    await idle();
    return [...rendered, hostRenders].sort();
  };
  expect(await rendersOf('0')).toEqual([0]);
  expect(await rendersOf('5')).toEqual([0, 'b', 'summary']);
  expect(await rendersOf('x')).toEqual([0, 'a', 'b', 'summary']);
});

test('a thousand mounts leave no subscription, no timer and no form in memory', { timeout: 240_000 }, async () => {
  const i18n = createInstance();
  await i18n.init({ lng: 'en', resources: {} });
  const schema = v.objectAsync({
    name: v.pipeAsync(
      f.text(),
      f.remote(() => new Promise(() => {}), { debounce: 600_000, timeout: 600_000 }),
    ),
    note: f.text(),
  });
  const notify = { show: vi.fn(() => {}), dismiss: vi.fn(() => {}) };
  const stores = [];
  const observing = [
    vi.spyOn(MutationObserver.prototype, 'observe'),
    vi.spyOn(MutationObserver.prototype, 'disconnect'),
  ];
  const timers = new Set();
  const { setTimeout: start, clearTimeout: stop } = globalThis;
  vi.stubGlobal('setTimeout', (run, delay) => {
    const id = start(run, delay);
    if (delay === 600_000) timers.add(id);
    return id;
  });
  vi.stubGlobal('clearTimeout', (id) => {
    timers.delete(id);
    stop(id);
  });
  onTestFinished(() => void vi.unstubAllGlobals());

  function App({ index }) {
    const form = useValidatedForm({ schema, notify, defaultValues: { name: `name${index}` }, onSubmit() {} });
    stores[index] ??= new WeakRef(form['~store']);
    return (
      <Form form={form}>
        <ErrorSummary form={form} />
        <Field form={form} name="name" label={`Name ${index}`} />
      </Form>
    );
  }
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  for (let index = 0; index < 1000; index++) {
    flushSync(() =>
      root.render(
        <I18nextProvider i18n={i18n}>
          <App key={index} index={index} />
        </I18nextProvider>,
      ),
    );
    one('form').requestSubmit();
    await Promise.resolve();
    expect(timers.size).toBe(1);
  }
  root.unmount();
  container.remove();

  expect(timers.size).toBe(0);
  // The one that stays is the translator's, which lives as long as the instance.
  const listeners = [i18n, i18n.store].flatMap(({ observers }) => Object.values(observers));
  expect(listeners.map((each) => [...each].length)).toEqual([0, 0, 1]);
  expect(observing.map(({ mock }) => mock.calls.length)).toEqual([1000, 1000]);
  expect(notify.dismiss).toHaveBeenCalledTimes(1000);
  for (const spy of [...observing, notify.show]) spy.mockRestore();
  await idle();
  await cdp().send('HeapProfiler.collectGarbage');
  // React and the browser each keep hold of the last thing that they touched.
  expect(stores.filter((store) => store.deref()).length).toBeLessThan(5);
});

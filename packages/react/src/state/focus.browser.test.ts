import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { memoryStore } from '../testing/memory-store.ts';

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

function setUp() {
  const form = memoryStore({ schema: v.object({ a: f.text(), b: f.text() }) });
  const page = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => page.remove());
  function add(name) {
    const input = page.appendChild(Object.assign(document.createElement('input'), { name }));
    form.subscribe(name, { elements: () => [input] });
    return input;
  }
  return { ...form, add };
}

test('goes to the first faulty input of the page that can take it, and a hidden one is noted', async () => {
  const { add, submit, store } = setUp();
  const [b, a] = [add('b'), add('a')];
  b.hidden = true;
  await submit();
  await nextTask();
  expect(document.activeElement).toBe(a);
  expect(store.focus.unseen().map(({ field }) => field)).toEqual(['b']);
});

test('goes to a summary once, and then to no input', async () => {
  const { add, submit, store } = setUp();
  const [a, summary] = [add('a'), add('summary')];
  store.fields.addSummary();
  await submit();
  await nextTask();
  store.focus.offer(summary);
  expect(document.activeElement).toBe(summary);
  a.focus();
  store.focus.offer(summary);
  expect(document.activeElement).toBe(a);
});

test('waits for a form that is not on the page', async () => {
  const { add, submit } = setUp();
  await submit();
  await nextTask();
  const a = add('a');
  await expect.poll(() => document.activeElement).toBe(a);
});

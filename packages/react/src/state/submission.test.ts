import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { memoryStore } from '../testing/memory-store.ts';

async function submitting() {
  let answer = (_) => {};
  const [onSubmit, onSuccess] = [vi.fn(() => new Promise((resolve) => (answer = resolve))), vi.fn()];
  const form = memoryStore({
    schema: v.object({ tags: f.list(f.text()) }),
    defaultValues: { tags: ['a', 'b'] },
    onSubmit,
    onSuccess,
  });
  const done = form.submit();
  await expect.poll(() => onSubmit).toHaveBeenCalled();
  function end(result) {
    answer(result);
    return done;
  }
  return { ...form, onSubmit, onSuccess, end };
}

test('there is one submit at a time', async () => {
  const { store, submit, onSubmit, onSuccess, end } = await submitting();
  await submit();
  expect([store.submission.isSubmitting(), onSubmit.mock.calls.length]).toEqual([true, 1]);
  await end('saved');
  expect([store.submission.isSubmitting(), onSuccess.mock.calls]).toEqual([false, [['saved']]]);
});

test("a server's problem finds the row that has moved meanwhile", async () => {
  const { store, host, codes, end } = await submitting();
  host.put(['tags'], ['b', 'a']);
  store.rowsMoved(['tags'], [1, 0]);
  await end([f.problem('tags.0', 'taken')]);
  expect([codes('tags.0'), codes('tags.1')]).toEqual([[], ['taken']]);
});

test('a form that is closed aborts its request, and shows nothing of the answer', async () => {
  const { store, onSubmit, end } = await submitting();
  store.setClosed(true);
  await end([f.problem('tags.0', 'taken')]);
  expect([onSubmit.mock.lastCall[1].signal.aborted, store.visibleProblems.all()]).toEqual([true, []]);
});

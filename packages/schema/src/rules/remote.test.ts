import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import * as f from '../index.ts';
import { summarize } from '../testing/found.ts';

const ask = async (check, input, options, more) =>
  summarize(
    await f.validateAsync(
      v.pipeAsync(f.text(), f.remote(check, { code: 'taken', ...options }), v.minLength(3)),
      input,
      more,
    ),
  );

test('is asked only about a value that passed its local checks, wherever they stand', async () => {
  const check = vi.fn(async (name) => name !== 'admin');
  expect(await ask(check, 'a')).toEqual(['string_too_short']);
  expect(await ask(check, '')).toEqual(['missing']);
  expect(await f.validateAsync(v.pipeAsync(f.optional(f.text()), f.remote(check)), '')).toMatchObject({ ok: true });
  expect(check).not.toHaveBeenCalled();
  expect(await ask(check, ' admin ')).toEqual(['taken']);
  expect(await ask(check, 'mira')).toBe('mira');
});

test('a check that throws or never answers is check_failed', async () => {
  expect(await ask(() => Promise.reject(new TypeError('Failed to fetch')), 'mira')).toEqual(['check_failed']);
  const check = vi.fn(() => new Promise(() => {}));
  expect(await ask(check, 'mira', { timeout: 1 })).toEqual(['check_failed']);
  expect(check.mock.lastCall[1].signal.aborted).toBe(true);
});

test("the caller's signal ends the validation", async () => {
  const controller = new AbortController();
  const asking = ask(() => new Promise(() => {}), 'mira', {}, { signal: controller.signal });
  controller.abort();
  await expect(asking).rejects.toMatchObject({ name: 'AbortError' });
});

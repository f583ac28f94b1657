import { expect, fillForm } from 'formglot/playwright';
import { buildPage } from '../build-page.ts';
import { serve } from '../serve.ts';
import { test as base } from './fixtures.ts';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  server: async ({}, use) => {
    const server = await serve(await buildPage(new URL('room-page.tsx', import.meta.url)));
    await use(server);
    await server.stop();
  },
});
test.use({ timezoneId: 'Europe/Berlin' });

test('a PATCH changes its own columns and no others, with a record or without', async ({ demo, page, fastapi }) => {
  const stored = async () => (await fetch(`${fastapi.url}/rooms/7`)).json();
  async function save() {
    const [answer] = await Promise.all([
      page.waitForResponse((each) => each.request().method() === 'PATCH'),
      demo.submit(),
    ]);
    expect(answer.status()).toBe(200);
    return answer.request().postDataJSON();
  }
  const room = await stored();
  expect(room).toMatchObject({ is_public: false, has_balcony: true, beds: 3 });

  await page.goto('/?blank');
  await fillForm(page, { room_id: 7, name: 'Loft' });
  expect(await save()).toEqual({ name: 'Loft' });
  expect(await stored()).toEqual({ ...room, name: 'Loft' });

  await page.goto('/');
  await expect(demo.input('notes')).toHaveValue(room.notes);
  expect(await save()).toEqual({});
  await fillForm(page, { notes: null, cleaned_at: '4.7.2030 9:05' });
  const changed = { notes: '', cleaned_at: '2030-07-04T09:05:00+02:00' };
  expect(await save()).toEqual(changed);
  expect(await stored()).toEqual({ ...room, name: 'Loft', ...changed });
});

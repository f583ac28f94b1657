import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { memoryStore } from '../testing/memory-store.ts';

const schema = v.object({ name: f.text(), home: v.object({ city: f.text(), floor: f.integer() }) });
const defaultValues = { home: {} };

test.each([
  ['onSubmit', [], []],
  ['onChange', ['int_parsing'], ['int_parsing']],
  ['onBlur', [], ['int_parsing']],
])('in mode %s, an edit shows %j and leaving %j', (mode, afterEdit, afterLeaving) => {
  const { store, set, codes } = memoryStore({ schema, defaultValues, mode });
  set('home.floor', 'x');
  expect(codes('home.floor')).toEqual(afterEdit);
  store.left(['home', 'floor']);
  expect([codes('home.floor'), codes('name')]).toEqual([afterLeaving, []]);
});

test('a problem goes to its field, else to the group above, else nowhere', async () => {
  const { store, subscribe, submit } = memoryStore({ schema, defaultValues });
  const fieldsAt = (name) => store.visibleProblems.at(name).map(({ field }) => field);
  subscribe('home');
  const city = subscribe('home.city');
  await submit();
  expect([fieldsAt('home.city'), fieldsAt('home')]).toEqual([['home.city'], ['home.floor']]);
  expect(store.visibleProblems.unplaced().map(({ field }) => field)).toEqual(['name']);
  city.leave();
  await Promise.resolve();
  expect(fieldsAt('home').sort()).toEqual(['home.city', 'home.floor']);
});

test('a change renders only the subscribers whose problems changed', async () => {
  const { subscribe, submit, set } = memoryStore({ schema, defaultValues });
  const fields = ['name', 'home.city', 'home.floor'].map((name) => subscribe(name));
  await submit();
  set('name', 'Mira');
  set('name', 'Mira Q');
  expect(fields.map(({ renders }) => renders)).toEqual([2, 1, 1]);
});

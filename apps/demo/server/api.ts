import { problemResponse, validateRequest } from 'formglot/http';
import { problem, validate } from 'formglot/schema';
import { Hono } from 'hono';
import * as v from 'valibot';
import { application } from '../src/schemas/application.ts';
import { Order } from '../src/schemas/order.ts';
import { Profile } from '../src/schemas/profile.ts';
import { SignUp } from '../src/schemas/sign-up.ts';

const TAKEN = new Set(['admin', 'root', 'formglot']);
const isFree = (username: string) => !TAKEN.has(username.toLowerCase());
const Application = application(async (username) => isFree(username));
const AnyObject = v.looseObject({});
const HIDDEN = '••••••••';

let profile: object = {
  id: 1,
  username: 'mira',
  email: 'mira@example.com',
  budget: '1200.50',
  address: { street: 'Hauptstraße 5', city: 'Berlin', country: 'DE' },
  note: 'Ring twice',
};

/** A JSON merge patch: objects are joined key by key, and anything else takes the place of what was there. */
function patched(record: unknown, patch: unknown): unknown {
  if (typeof patch !== 'object' || !patch || Array.isArray(patch)) return patch;
  const parts = Object.entries(patch).map(([key, part]) => [key, patched(Object(record)[key], part)]);
  return { ...Object(record), ...Object.fromEntries(parts) };
}

/** It answers with what it received, and keeps only the one profile, in memory. */
export const api = new Hono()
  .post('/users', async (c) => {
    const result = await validateRequest(c.req.raw, SignUp);
    if (!result.ok) return result.response;
    if (!isFree(result.value.username)) {
      return problemResponse(c.req.raw, [problem('username', 'taken')]);
    }
    return c.json({ ...result.value, password: HIDDEN, repeat: HIDDEN });
  })
  .post('/orders', async (c) => {
    const result = await validateRequest(c.req.raw, Order);
    return result.ok ? c.json(result.value) : result.response;
  })
  .get('/usernames', (c) => c.json({ isFree: isFree(c.req.query('username') ?? '') }))
  .post('/applications', async (c) => {
    const result = await validateRequest(c.req.raw, Application);
    if (!result.ok) return result.response;
    if (result.value.email === 'admin@example.com') return problemResponse(c.req.raw, [problem('email', 'taken')]);
    return c.json({ ...result.value, password: HIDDEN });
  })
  .post('/applications/later', async (c) => {
    // It takes an address to come back to, and checks nothing else.
    const result = await validateRequest(c.req.raw, v.looseObject({ email: Profile.entries.email }));
    return result.ok ? c.json({ ...result.value, password: undefined }) : result.response;
  })
  .get('/profile', (c) => c.json(profile))
  .patch('/profile', async (c) => {
    const patch = await validateRequest(c.req.raw, AnyObject);
    if (!patch.ok) return patch.response;
    const next = patched(profile, patch.value);
    const result = validate(Profile, next);
    if (!result.ok) return problemResponse(c.req.raw, result.problems);
    if (!isFree(result.value.username)) return problemResponse(c.req.raw, [problem('username', 'taken')]);
    profile = { id: 1, ...result.value };
    return c.json(patch.value);
  });

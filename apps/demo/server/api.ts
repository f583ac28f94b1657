import { problemResponse, validateRequest } from 'formglot/http';
import { problem } from 'formglot/schema';
import { Hono } from 'hono';
import { Order } from '../src/schemas/order.ts';
import { SignUp } from '../src/schemas/sign-up.ts';

const TAKEN = new Set(['admin', 'root', 'formglot']);

/** It stores nothing, and answers with what it received. */
export const api = new Hono()
  .post('/users', async (c) => {
    const result = await validateRequest(c.req.raw, SignUp);
    if (!result.ok) return result.response;
    if (TAKEN.has(result.value.username.toLowerCase())) {
      return problemResponse(c.req.raw, [problem('username', 'taken')]);
    }
    return c.json({ ...result.value, password: '••••••••', repeat: '••••••••' });
  })
  .post('/orders', async (c) => {
    const result = await validateRequest(c.req.raw, Order);
    return result.ok ? c.json(result.value) : result.response;
  });

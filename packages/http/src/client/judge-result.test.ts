import { describe, expect, test } from 'vitest';
import { judgeResult } from './judge-result.ts';
import { readFailure } from './read-failure.ts';

const sent = { email: 'mira@example.com', firstName: 'Mira', tags: ['red wine'] };

/** `saved`, with its doubt, `exception`, or each problem as `field code "text"`. */
async function ending(result, wasThrown = false, more = {}) {
  const judged = await judgeResult(result, wasThrown, { sent, ...more });
  if (judged.kind === 'saved') return judged.doubt ? `saved? ${judged.doubt}` : 'saved';
  if (judged.kind === 'exception') return 'exception';
  const problems = judged.problems ?? (await readFailure(judged.request, { values: sent }));
  const line = ({ field, code, text, source }) => `${field || '*'} ${text && !source ? `"${text}"` : code}`;
  return problems.map(line).join(', ');
}

const error = (message, members) => Object.assign(new Error(message), members);
const page = (members, body = '<!doctype html><html></html>') =>
  Object.defineProperties(
    new Response(body, { headers: { 'content-type': 'text/html' } }),
    Object.fromEntries(Object.entries(members).map(([key, value]) => [key, { value }])),
  );
const redirectedTo = (path, body) => page({ redirected: true, url: `https://shop.example${path}` }, body);
const used = (status) => {
  const response = new Response('{}', { status });
  response.text();
  return response;
};
const axios = (status, data, more) => ({ status, data, headers: {}, config: { url: '/api' }, request: {}, ...more });

const BODY = { message: 'Invalid.', errors: { email: ['The email has already been taken.'] } };
const TAKEN = 'email taken';
const LOST = new TypeError('Failed to fetch');
const GRAPHQL = [{ message: 'In use', path: ['signUp'], locations: [], extensions: { argumentName: 'email' } }];

describe('a failure that is returned', () => {
  test.each([
    [{ data: null, error: { ...BODY, status: 422, statusText: 'Unprocessable' } }, TAKEN],
    [
      { data: null, error: { message: 'TypeError: Failed to fetch', hint: '', code: '' }, status: 0 },
      '* network_error',
    ],
    [{ data: { user: null }, error: error('Failed to fetch', { name: 'AuthRetryableFetchError' }) }, '* network_error'],
    [{ data: null, error: { message: 'relation "x" is gone' }, status: 500 }, '* server_error'],
    [{ data: null, error: error('Non-2xx', { context: Response.json(BODY, { status: 422 }) }) }, TAKEN],
    [
      { operation: { variables: sent }, error: error('[GraphQL] In use', { graphQLErrors: GRAPHQL }) },
      'email "In use"',
    ],
    [{ error: error('[Network]', { graphQLErrors: [], networkError: LOST }) }, '* network_error'],
    [{ error: { status: 422, data: BODY } }, TAKEN],
    [{ error: { status: 'FETCH_ERROR', error: 'TypeError: Failed to fetch' } }, '* network_error'],
    [{ error: { status: 'TIMEOUT_ERROR', error: 'AbortError' } }, '* timeout'],
    [{ error: { status: 'PARSING_ERROR', originalStatus: 502, data: '<html>', error: 'Syntax' } }, '* server_error'],
    [{ error: BODY, response: used(422) }, TAKEN],
    [{ error: undefined, response: used(403) }, '* forbidden'],
    [{ validationErrors: { email: { _errors: ['In use'] } } }, 'email "In use"'],
    [{ serverError: 'Closed today.' }, '* "Closed today."'],
    [{ errors: { email: ['In use'] }, values: sent }, 'email "In use"'],
    [{ id: 7, errors: { first_name: ['Too odd'] } }, 'firstName "Too odd"'],
    [{ error: 'Closed today.' }, '* "Closed today."'],
    [{ success: false }, '* request_refused'],
    [{ success: false, ...sent }, '* request_refused'],
    [{ ok: false, message: 'Closed today.' }, '* "Closed today."'],
    [{ status: 'error', message: 'Closed today.' }, '* "Closed today."'],
    [{ data: { success: false, message: 'Closed today.' } }, '* "Closed today."'],
    [{ jsonrpc: '2.0', id: 1, error: { code: -32602, message: 'Closed today.' } }, '* "Closed today."'],
    [BODY, TAKEN],
    [JSON.stringify(BODY), TAKEN],
    [{ detail: [{ type: 'missing', loc: ['body', 'email'], msg: 'Field required' }] }, 'email missing'],
    [{ detail: 'Seat not found.' }, '* "Seat not found."'],
    [{ message: 'Failed to save.' }, '* "Failed to save."'],
    [{ error: 'Closed today.', ...sent }, '* "Closed today."'],
    [{ id: 'request-7', success: false }, '* request_refused'],
    [{ status: false, message: 'Closed today.' }, '* "Closed today."'],
    [{ status: 'mail_failed' }, '* request_refused'],
    [{ success: 0 }, '* request_refused'],
    [{ errcode: 40013 }, '* request_refused'],
    [[{ success: false, errors: ['Closed today.'] }], '* "Closed today."'],
    [{ data: { signUp: { __typename: 'TakenError', message: 'In use' } } }, '* "In use"'],
    [[new Response(), new Response('', { status: 500 })], '* server_error'],
    [[{ status: 'fulfilled' }, { status: 'rejected', reason: LOST }], '* network_error'],
    [{ status: 422, ok: false, headers: {}, text: JSON.stringify(BODY) }, TAKEN],
    [redirectedTo('/profile?error=No'), '* request_refused'],
    [{ error: { code: 400, message: 'EMAIL_EXISTS' } }, TAKEN],
    [{ error: { message: 'Invalid', details: [{ target: 'email', message: 'In use' }] } }, 'email "In use"'],
    [
      { status: 400, data: { message: 'Invalid', data: { status: 400, params: { email: 'Is in use' } } } },
      'email "Is in use"',
    ],
    [{ statusCode: 401, message: 'Unauthorized' }, '* unauthorized'],
    [
      { first_name: ['This field is required.'], tags: ['Too many of them.'] },
      'firstName missing, tags "Too many of them."',
    ],
    [[{ path: ['email'], message: 'In use' }], 'email "In use"'],
    [{ data: { signUp: { user: null, userErrors: [{ field: ['email'], message: 'In use' }] } } }, 'email "In use"'],
    [[null, error('Refused', { status: 422, data: BODY })], TAKEN],
    [{ ok: false, status: 422, json: async () => BODY }, TAKEN],
    [axios(200, { success: false }), '* request_refused'],
    [Response.json({ data: null, errors: GRAPHQL }), 'email "In use"'],
    [new Response('{"success":false}'), '* request_refused'],
    [Response.error(), '* network_error'],
    [Response.redirect('https://shop.example/cart', 302), '* unconfirmed'],
    [page({ type: 'opaqueredirect', status: 0 }), '* unconfirmed'],
    [redirectedTo('/accounts/login/?next=/api'), '* unauthorized'],
    [redirectedTo('/users/sign_in'), '* unauthorized'],
    [axios(200, '<p>Hello', { request: { responseURL: 'https://shop.example/Account/Login' } }), '* unauthorized'],
    ['<!DOCTYPE html><input type="password">', '* unauthorized'],
    [new RangeError('A bug'), 'exception'],
    [{ data: null, error: new RangeError('A bug') }, 'exception'],
  ])('%# %j', async (result, expected) => expect(await ending(result)).toBe(expected));
});

describe('a failure that is thrown', () => {
  test.each([
    [{ status: 422, data: BODY }, TAKEN],
    [BODY, TAKEN],
    [{ message: 'Closed today.' }, '* "Closed today."'],
    [axios(422, BODY), TAKEN],
    [error('422', { status: 422, config: {}, request: {}, response: axios(422, BODY) }), TAKEN],
    [error('Not found', { digest: 'NEXT_HTTP_ERROR_FALLBACK;404' }), '* not_found'],
    [error('Request failed', { response: axios(429, '', { headers: { 'retry-after': '9' } }) }), '* rate_limited'],
    [error('Network Error', { code: 'ERR_NETWORK', response: { status: 0 } }), '* network_error'],
    [error('[POST] 422', { response: Object.assign(used(422), { _data: BODY }) }), TAKEN],
    [error('[POST] <no response>', { cause: LOST }), '* network_error'],
    [error('HTTP 422', { status: 422, body: BODY }), TAKEN],
    [error('HTTP 409', { statusCode: 409, options: { methods: ['get it'] } }), '* conflict'],
    [error('That seat is gone.', { status: 409 }), '* "That seat is gone."'],
    [error('Invalid', { data: BODY }), TAKEN],
    [error('cache lookup failed', { code: 'XX000', details: null, hint: null }), '* server_error'],
    [error('In use', { errors: GRAPHQL, data: { signUp: null } }), 'email "In use"'],
    [error('Failed', { graphQLErrors: [], networkError: error('422', { statusCode: 422, result: BODY }) }), TAKEN],
    [error('Boom', { data: { httpStatus: 500 }, meta: { response: used(207) } }), '* server_error'],
    [error('Bad JSON', { response: redirectedTo('/login') }), '* unauthorized'],
    [new Response(), 'exception'],
    [new TypeError('user.save is not a function'), 'exception'],
    [new AggregateError([new Error('A bug')]), 'exception'],
    [error('[]', { name: 'ZodError', issues: [{ path: ['email'], message: 'x' }], errors: ['x'] }), 'exception'],
    ['oops', 'exception'],
    [undefined, 'exception'],
  ])('%# %j', async (result, expected) => expect(await ending(result, true)).toBe(expected));
});

describe('a success', () => {
  const cyclic = { name: 'a' };
  cyclic.data = cyclic;
  test.each(
    [
      undefined,
      null,
      true,
      'OK',
      [],
      sent,
      { tags: ['red wine'] },
      { message: 'Thank you.' },
      { detail: 'A link has been sent.' },
      { error: { code: 0, message: 'success' }, data: sent },
      { data: null, error: null, status: 201 },
      { data: [{ error: 'A column' }], error: null },
      { data: { signUp: { user: { id: 1 }, userErrors: [] } }, errors: undefined },
      { errors: { email: [] }, success: true },
      { imported: 3, errors: 0 },
      { id: 7, result: { success: false } },
      { data: sent, response: used(200) },
      axios(201, sent, { request: { responseURL: 'https://shop.example/api' } }),
      { ok: true, status: 200, json: async () => sent },
      new Response(null, { status: 204 }),
      Response.json({ data: { signUp: { id: 1 } } }),
      cyclic,
    ].map((result) => [result]),
  )('is plain: %#', async (result) => expect(await ending(result)).toBe('saved'));

  test.each([
    [{ id: 7, name: 'Nightly', error: 'Disk full' }, 'record'],
    [{ data: { id: 7, status: 404 }, error: null }, 'record'],
    [{ ...sent, slug: 'mira', error: 'Bounced' }, 'record'],
    [Response.json({ id: 7, ...sent, success: false }), 'record'],
    [[{ id: 1, error: { message: 'A column' } }], 'record'],
    [{ ticketId: 5, status: 404 }, 'record'],
    [{ success: true, data: { imported: 9, errors: ['Row 3 was left out'] } }, 'record'],
    [Response.json({ message: 'Error report sent' }), 'sentence'],
    [{ json() {} }, 'unread'],
    [page({ type: 'opaque', status: 0 }), 'opaque'],
    [redirectedTo('/orders/7'), 'page'],
    [redirectedTo('/authors'), 'page'],
    [redirectedTo('/orders/7', '{"id":7}'), 'redirect'],
    [false, 'false'],
  ])('is in doubt: %#', async (result, doubt) => expect(await ending(result)).toBe(`saved? ${doubt}`));

  test('may echo a field that is called like a sign', async () => {
    const own = { error: 'Disk full', status: 'failed', success: false };
    expect(await ending({ ...own }, false, { sent: own })).toBe('saved');
  });

  test('of a form with a password may end on the sign-in page', async () => {
    expect(await ending(redirectedTo('/login'), false, { hasPassword: true })).toBe('saved? signIn');
  });

  test("may be Next.js's redirect, unless that asks to sign in", async () => {
    const to = (path) => ending(error('NEXT_REDIRECT', { digest: `NEXT_REDIRECT;push;${path};307;` }), true);
    expect([await to('/orders/7'), await to('/login')]).toEqual(['saved', '* unauthorized']);
  });

  test('leaves the body to the app, and a stream running', async () => {
    const response = Response.json(sent);
    const stream = new Response(new ReadableStream({ start: (body) => body.enqueue(new Uint8Array([65])) }));
    expect([await ending(response), await ending(stream)]).toEqual(['saved', 'saved']);
    expect(await response.json()).toEqual(sent);
    expect((await stream.body.getReader().read()).value).toEqual(new Uint8Array([65]));
  });
});

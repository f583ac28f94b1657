import * as f from '@formglot/schema';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { formAction, validateRequest } from '../index.ts';

/** Entries as a browser posts them. An object is the form's notes, or a button's. */
function entries(...parts) {
  const data = new FormData();
  for (const part of parts) {
    if (typeof part === 'string') for (const [name, value] of new URLSearchParams(part)) data.append(name, value);
    else if (Array.isArray(part)) data.append(...part);
    else data.append('_formglot', JSON.stringify(part));
  }
  return data;
}

const echo = (schema, options) => formAction(schema, (value) => ({ got: value }), options);
const codes = ({ problems }) => problems.map(({ field, code }) => `${field} ${code}`.trim());
const request = (body, headers) => new Request('http://localhost/', { method: 'POST', body, headers });
const Price = v.object({ price: f.decimal() });

async function read(schema, ...parts) {
  const result = await echo(schema)(undefined, entries(...parts));
  return result.ok ? result.data.got : codes(result);
}

function quiet(method) {
  const spy = vi.spyOn(console, method).mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy;
}

describe('text is read', () => {
  test.each([
    ['by the locale of the form', { locale: 'de' }, '1.234,50', '1234.50'],
    ['as wire format from a number input', { locale: 'de', inputs: { price: 'number' } }, '1.234', '1.234'],
    ['with no locale, if it has one reading', {}, '12.5', '12.5'],
    ['as its value while it is as it was rendered', { values: { price: '1.234' } }, '1.234', '1.234'],
    ['as typed over a value that it looks like', { locale: 'de', values: { price: '1.234' } }, '1.234', '1234'],
  ])('%s', async (_, notes, text, price) => {
    expect(await read(Price, notes, `price=${text}`)).toEqual({ price });
  });

  test.each([
    ['with no locale and two readings', {}, '2.500'],
    [
      'where an input of the app may have shown wire format',
      { locale: 'de', values: { price: '1.234' }, inputs: { price: 'app' } },
      '1.235',
    ],
  ])('not at all %s', async (_, notes, text) => {
    quiet('warn');
    const result = await echo(Price)(entries(notes, `price=${text}`));
    expect([codes(result), result.typed]).toEqual([['price decimal_parsing'], { price: text }]);
  });

  test("by the action's locale if the form names none, also under an alias", async () => {
    const schema = v.object({ price: f.alias(f.decimal(), 'net_price') });
    expect((await echo(schema, { locale: 'de' })(entries('net_price=2.500'))).data.got).toEqual({ price: '2500' });
  });

  test('as the branch of a variant that was posted with it', async () => {
    const schema = v.variant('kind', [
      v.strictObject({ kind: v.literal('code'), value: f.text(), note: f.text() }),
      v.strictObject({ kind: v.literal('amount'), value: f.decimal() }),
    ]);
    const notes = { locale: 'de', values: { kind: 'code', note: 'left over' } };
    expect(await read(schema, notes, 'value=2.500&kind=amount')).toEqual({ kind: 'amount', value: '2500' });
  });
});

describe('what sends no entry', () => {
  const schema = v.strictObject({
    id: v.number(),
    isAdmin: v.boolean(),
    news: f.optional(f.boolean(), true),
    tags: v.array(f.choice([1, 2, 3])),
    rows: v.array(v.object({ id: v.number(), done: v.boolean() })),
  });
  const notes = {
    locale: 'en',
    values: {
      id: 7,
      isAdmin: true,
      tags: [1, 2, 3],
      rows: [
        { id: 1, done: true },
        { id: 2, done: false },
      ],
    },
    inputs: { news: 'checkbox', tags: 'checkbox', 'rows.0.done': 'checkbox', 'rows.1.done': 'checkbox' },
  };

  test('is unticked if it has a box, and else keeps its value', async () => {
    expect(await read(schema, notes, 'rows.1.done=on&csrf=1&$ACTION_ID_1=')).toEqual({
      ...{ id: 7, isAdmin: true, news: false, tags: [] },
      rows: [
        { id: 1, done: false },
        { id: 2, done: true },
      ],
    });
    expect(await read(schema, notes, 'news=on&tags=2')).toMatchObject({ news: true, tags: [2] });
  });

  test('is missing if it is a yes-or-no question', async () => {
    const question = [v.object({ smokes: f.boolean() }), { inputs: { smokes: 'radio' } }];
    expect(await read(...question)).toEqual(['smokes missing']);
    expect(await read(...question, 'smokes=false')).toEqual({ smokes: false });
  });
});

test('a running form gives its values exactly, with secrets and files from their entries', async () => {
  const schema = v.object({ price: f.decimal(), note: v.nullable(v.string()), pin: f.text(), scans: f.list(f.file()) });
  const scans = [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')];
  const values = { price: '1.234', note: null, pin: null, scans: [null, null] };
  const notes = { locale: 'de', values, apart: ['pin', 'scans.0', 'scans.1'] };
  const got = await read(schema, notes, 'price=9&note=&pin=0000', ...scans.map((scan) => ['scans', scan]));
  expect({ ...got, scans: got.scans.map(({ name }) => name) }).toEqual({
    ...values,
    pin: '0000',
    scans: ['a.txt', 'b.txt'],
  });
});

test('a refusal is plain JSON with what was typed, and with no secret', async () => {
  const text = f.text();
  const schema = v.object({
    price: f.decimal(),
    password: text,
    card: f.cardNumber(),
    cvc: text,
    word: text,
    scan: f.file(),
  });
  const action = formAction(schema, () => [f.problem('word', { text: 'sesame is too weak' })]);
  const posted = 'price=1.234,50&password=hunter22&card=4242 4242 4242 4242&cvc=987&word=sesame';
  const result = await action(
    entries({ locale: 'de', inputs: { word: 'password' } }, posted, ['scan', new File(['a'], 'a')]),
  );
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  expect(result).toEqual({
    ok: false,
    problems: [f.problem('word', 'value_error'), f.problem('scan', 'file_lost')],
    values: { price: '1234.50' },
    typed: { price: '1.234,50' },
    locale: 'de',
  });
});

describe('a button for rows', () => {
  const schema = v.object({ items: f.list(v.object({ price: f.decimal() })) });
  const post = (rows) =>
    entries({ locale: 'de', values: { items: [{ id: 1 }, { id: 2 }] } }, 'items.0.price=1,5&items.1.price=x', {
      rows: { list: 'items', ...rows },
    });
  const [first, second] = [
    { id: 1, price: '1.5' },
    { id: 2, price: 'x' },
  ];

  test.each([
    [{ to: 2, added: { id: 3 } }, [first, second, { id: 3 }], { 'items.0.price': '1,5' }],
    [{ from: 0 }, [second], {}],
    [{ from: 0, to: 1 }, [second, first], { 'items.1.price': '1,5' }],
    [{ from: 9 }, [first, second], { 'items.0.price': '1,5' }],
  ])('makes the edit %j, checks nothing and saves nothing', async (rows, items, typed) => {
    const handler = vi.fn();
    const result = await formAction(schema, handler)(post(rows));
    expect(result).toMatchObject({ ok: false, problems: [], values: { items }, editedList: 'items' });
    expect(result.typed).toEqual(typed);
    expect(handler).not.toHaveBeenCalled();
  });

  test('is no submit to validateRequest either, which reads the same form by its locale', async () => {
    expect((await validateRequest(request(post({ from: 1 })), schema)).response.status).toBe(400);
    expect((await validateRequest(request(entries({ locale: 'de' }, 'price=2.500')), Price)).value).toEqual({
      price: '2500',
    });
  });
});

test.each([
  ['a FormData after other arguments', () => [5, undefined, entries({ locale: 'de' }, 'price=1,234')]],
  ['a request', () => [request(new URLSearchParams(entries({ locale: 'de' }, 'price=1,234')))]],
  ["a router's arguments", () => [{ request: request(entries({ locale: 'de' }, 'price=1,234')), params: {} }]],
  ['JSON', () => [request('{"price":"1.234"}', { 'content-type': 'application/json' })]],
  ['a wire value', () => [undefined, { price: '1.234' }]],
])('it takes %s', async (_, args) => {
  expect(await echo(Price)(...args())).toEqual({ ok: true, problems: [], data: { got: { price: '1.234' } } });
});

describe('the handler', () => {
  const run = (handler, options) => formAction(Price, handler, options)(entries({ locale: 'en' }, 'price=1'));

  test("may return a client's failure, which lands at its field", async () => {
    const result = await run(() => ({
      data: null,
      error: { errors: { price: ['The price has already been taken.'] } },
    }));
    expect(result).toMatchObject({ ok: false, problems: [{ field: 'price' }], values: { price: '1' } });
  });

  test('may redirect, in any framework', async () => {
    const response = Response.redirect('http://localhost/done', 303);
    const digest = Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;push;/done' });
    expect(await run(() => response)).toBe(response);
    for (const thrown of [response, digest]) await expect(run(() => Promise.reject(thrown))).rejects.toBe(thrown);
  });

  test('may fail, and then the values come back and its words do not', async () => {
    const [error, onError] = [new Error('no such table'), vi.fn()];
    const result = await run(() => Promise.reject(error), { onError });
    expect([codes(result), result.values, onError.mock.calls]).toEqual([['server_error'], { price: '1' }, [[error]]]);
  });
});

test.each([
  ['no JSON', ['_formglot', '{'], 'request_refused'],
  ['of the wrong shape', { inputs: 5 }, 'request_refused'],
  ['too deep', ['_formglot', `{"values":${'['.repeat(500)}${']'.repeat(500)}}`], 'recursion_loop'],
  ['too large', { values: { rows: Array(30_000).fill(0) } }, 'payload_too_large'],
])('notes that are %s are refused', async (_, notes, code) => {
  expect(await read(Price, notes, 'price=1')).toEqual([code]);
});

test('notes reach no prototype and make no far row', async () => {
  const schema = v.looseObject({
    rows: v.optional(v.array(v.boolean())),
    any: v.optional(v.record(v.string(), v.boolean())),
  });
  const inputs = { 'rows.999999999': 'checkbox', 'any.__proto__': 'checkbox' };
  const notes = `{"values":{"rows":[],"__proto__":{"a":1}},"inputs":${JSON.stringify(inputs)}}`;
  expect(JSON.stringify(await read(schema, ['_formglot', notes]))).toBe('{"rows":[],"any":{}}');
});

describe('a handler refuses', () => {
  const taken = f.problem('price', 'taken');
  /** As React Router's `data()` makes it. */
  const data = (given, init) => ({ type: 'DataWithResponseInit', data: given, init });
  const answer = (give) => formAction(Price, give, { onError() {} })(entries('price=1'));

  test.each([
    ['with one problem', () => taken, 'price taken'],
    ['with false', () => false, 'request_refused'],
    ['with a response of its own', () => new Response(null, { status: 403 }), 'forbidden'],
    ['by throwing what is no Error', () => Promise.reject({ code: '23505' }), 'server_error'],
  ])('%s', async (_, give, code) => {
    const result = await answer(give);
    expect([result.ok, codes(result), result.values]).toEqual([false, [code], { price: '1' }]);
  });

  test('with data that has a status, whose init is kept', async () => {
    const init = { status: 422, headers: { 'set-cookie': 'a=1' } };
    expect(await answer(() => data({ problems: [taken] }, init))).toMatchObject({ init, data: { problems: [taken] } });
    expect(codes((await answer(() => data({ id: 1 }, { status: 403 }))).data)).toEqual(['forbidden']);
    expect((await answer(() => data({ id: 1 }, null))).data).toEqual({ ok: true, problems: [], data: { id: 1 } });
  });
});

test('a post with no script says that its file has to be chosen again', async () => {
  const schema = v.object({ price: f.decimal(), scan: f.optional(f.file()) });
  const scan = ['scan', new File(['x'], 'scan.png')];
  expect(await read(schema, { inputs: {} }, 'price=', scan)).toEqual(['price missing', 'scan file_lost']);
  expect(await read(schema, { apart: ['scan'], values: { scan: null } }, scan)).toEqual(['price missing']);
});

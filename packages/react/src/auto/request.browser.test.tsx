// What a generated form sends to its API.
import { fromOpenApi, toRequest } from '@formglot/openapi';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { errors, expectErrors, fill, idle, input, one, refusal, submit } from '../testing/mount.tsx';
import { mountAuto, press } from '../testing/mount-auto.tsx';

const TEXT = { type: 'string' };
const object = (properties, required = []) => ({ type: 'object', properties, required });

function mountOperation(
  method,
  schema,
  { path = '/things', type = 'application/json', parameters, answer, ...options } = {},
) {
  const requestBody = { required: true, content: { [type]: { schema } } };
  const api = { openapi: '3.0.3', paths: { [path]: { [method]: { parameters, requestBody } } } };
  const requests = [];
  // A copy, as an app makes one to add a key.
  const onSubmit = (value) => {
    requests.push(toRequest(api, { path, method }, structuredClone(value)));
    return answer?.();
  };
  const mounted = mountAuto(fromOpenApi(api, { path, method }), { ...options, onSubmit });
  async function request() {
    requests.length = 0;
    await mounted.form.submit();
    expect(errors()).toEqual({});
    return requests[0];
  }
  return { ...mounted, request, body: async () => JSON.parse((await request()).body) };
}

test.each(['post', 'patch'])('an optional boolean stays unanswered in a %s, and can say no', async (method) => {
  const parameters = [{ name: 'dry', in: 'query', schema: { type: 'boolean' } }];
  const { request, body } = mountOperation(method, object({ nick: TEXT, active: { type: 'boolean' } }), { parameters });
  await fill('nick', 'Ada');
  expect(await request()).toMatchObject({ url: '/things', body: '{"nick":"Ada"}' });
  await userEvent.selectOptions(input('active'), 'No');
  expect(await body()).toEqual({ nick: 'Ada', active: false });
});

test('a PATCH has no default that nobody chose, and asks for a boolean that it requires', async () => {
  const fields = {
    caption: TEXT,
    hidden: { type: 'boolean', default: false },
    copies: { type: 'integer', default: 1 },
  };
  const { body } = mountOperation('patch', object({ ...fields, open: fields.hidden }, ['open']));
  await fill('caption', 'Hi');
  await submit();
  await expectErrors({ open: 'missing' });
  await userEvent.selectOptions(input('open'), 'Yes');
  expect(await body()).toEqual({ caption: 'Hi', open: true });
});

const place = object({ city: TEXT, zip: TEXT });
const RECORD = { id: 4, a: 'A', b: 'B', n: 1, tags: ['x'], home: { city: 'C', zip: 'Z' }, at: { x: 1, y: 2 } };
const RECORD_SCHEMA = object({
  a: TEXT,
  b: { ...TEXT, nullable: true },
  n: { type: 'integer' },
  tags: { type: 'array', items: { enum: ['x', 'y'] } },
  home: place,
  at: object({ x: { type: 'integer' }, y: { type: 'integer' } }, ['x', 'y']),
});
const EDIT = { path: '/things/{id}', values: RECORD };

test('with a record, a PATCH has what changed, and clears by null, by a blank or by an empty list', async () => {
  const { request, body } = mountOperation('patch', RECORD_SCHEMA, EDIT);
  expect(await request()).toMatchObject({ url: '/things/4', body: '{}' });
  for (const name of ['a', 'b', 'home.zip']) await fill(name, '');
  await userEvent.click(input('tags'));
  await fill('at.x', '5');
  expect(await body()).toEqual({ a: '', b: null, tags: [], home: { zip: '' }, at: { x: 5, y: 2 } });
  expect(await body()).toEqual({});
});

test('the value that onSubmit gets is the patch, for a client other than toRequest', async () => {
  const requestBody = { content: { 'application/json': { schema: RECORD_SCHEMA } } };
  const api = { openapi: '3.0.3', paths: { '/things/{id}': { patch: { requestBody } } } };
  const sent = [];
  const onSubmit = (value, { changed }) => void sent.push(value, changed);
  const { form } = mountAuto(fromOpenApi(api, { path: '/things/{id}', method: 'patch' }), { values: RECORD, onSubmit });
  await fill('home.zip', '');
  await form.submit();
  expect(sent).toEqual([{ id: '4', home: { zip: '' } }, { home: { zip: '' } }]);
});

test.each(['patch', 'put'])('a %s has a value of which only the branch has changed', async (method) => {
  const schema = object({ at: object({ size: { anyOf: [TEXT, { type: 'integer' }] } }) });
  const { body } = mountOperation(method, schema, { values: { at: { size: '1' } } });
  await userEvent.selectOptions(one('[data-control=branch] select'), 'Whole number');
  await fill('at.size', '1');
  expect(await body()).toEqual({ at: { size: 1 } });
});

const SIZED = object({ size: { anyOf: [TEXT, { type: 'integer' }] } });

async function enterAs(branch, text) {
  await userEvent.selectOptions(one('[data-control=branch] select'), branch);
  await fill('size', text);
}

test.each(['1', 1, 'other'])('after a save, a branch is compared with what was saved and not with %j', async (size) => {
  const { body } = mountOperation('patch', SIZED, { values: { size } });
  for (const [branch, value] of [...(size === 1 ? [] : [['Whole number', 1]]), ['Text', '1'], ['Whole number', 1]]) {
    await enterAs(branch, '1');
    expect(await body()).toEqual({ size: value });
    expect(await body()).toEqual({});
  }
});

test('a branch that may have been saved is a change when it is taken back', async () => {
  const answer = vi.fn().mockReturnValueOnce(new Response('', { status: 504 }));
  const { body, form } = mountOperation('patch', SIZED, { values: { size: 1 }, answer });
  await enterAs('Text', '1');
  await form.submit();
  await enterAs('Whole number', '1');
  expect(await body()).toEqual({ size: 1 });
});

test.each([
  ['wide', 7, 'Whole number'],
  [7, 'wide', 'Text'],
  [7, '8', 'Text'],
  ['7', 7, 'Whole number'],
])('when the record goes from %j to %j, the branch follows and nothing is sent', async (before, size, branch) => {
  const { body, update } = mountOperation('patch', SIZED, { values: { id: 1, size: before } });
  expect(await body()).toEqual({});
  update({ values: { id: 1, size } });
  await expect.poll(() => one('[data-control=branch] select').selectedOptions[0].text).toBe(branch);
  expect(await body()).toEqual({});
});

test('a union with a boolean is not false until that branch is chosen', async () => {
  const items = { anyOf: [TEXT, { type: 'boolean' }] };
  const { body } = mountOperation('patch', object({ rows: { type: 'array', items } }), { values: { rows: [] } });
  await press('Rows: Add');
  await submit();
  await expectErrors({ 'rows.0': 'missing' });
  await userEvent.selectOptions(one('[data-control=branch] select'), '1');
  expect(await body()).toEqual({ rows: [false] });
});

test('a required text may stay empty where the record has it so, and nowhere else', async () => {
  const schema = object({ name: TEXT, note: TEXT }, ['name', 'note']);
  const { body } = mountOperation('put', schema, { values: { name: 'A', note: '' } });
  expect(await body()).toEqual({ name: 'A', note: '' });
  await fill('name', '');
  await submit();
  await expectErrors({ name: 'missing' });
});

test('a time that daylight saving skips is refused', async () => {
  const setZone = (timezoneId) => cdp().send('Emulation.setTimezoneOverride', { timezoneId });
  await setZone('Europe/Berlin');
  onTestFinished(() => setZone(''));
  const { body } = mountOperation('post', object({ at: { ...TEXT, format: 'date-time' } }));
  await fill('at', '2030-03-31 02:30');
  await submit();
  await expect.element(page.getByText('This time is skipped when the clocks change').first()).toBeVisible();
  await fill('at', '2030-03-31 03:30');
  expect(await body()).toEqual({ at: '2030-03-31T03:30:00+02:00' });
});

test('a record may have keys that the body forbids', async () => {
  const closed = (properties) => ({ ...object(properties), additionalProperties: false });
  const values = { id: 4, a: 'A', created: 'x', rows: [{ id: 1, t: 'T' }] };
  const schema = closed({ a: TEXT, rows: { type: 'array', items: closed({ t: TEXT }) } });
  const { body } = mountOperation('put', schema, { path: '/things/{id}', values });
  expect(await body()).toEqual({ a: 'A', rows: [{ t: 'T' }] });
});

test.each([
  [504, { a: 'A', b: null }],
  [422, {}],
])('after a %d, taking the edits back sends %j', async (status, expected) => {
  const answers = [new Response('', { status })];
  const options = { ...EDIT, values: { id: 4, a: 'A' }, answer: () => answers.shift() };
  const { body, form } = mountOperation('patch', RECORD_SCHEMA, options);
  for (const name of ['a', 'b']) await fill(name, 'other');
  await form.submit();
  await fill('a', 'A');
  await fill('b', '');
  expect(await body()).toEqual(expected);
  expect(await body()).toEqual({});
});

test('a body that has moved under a key takes a flat record, and gets its errors', async () => {
  const schema = object({ id: { type: 'integer' }, name: TEXT, on: { type: 'boolean', default: true } });
  const answers = [undefined, refusal(['name', 'string_too_short'], ['id', 'taken'])];
  const options = { path: '/things/{id}', values: { id: 1, name: 'Ann', on: false }, answer: () => answers.shift() };
  const { request, form } = mountOperation('put', schema, options);
  expect(await request()).toMatchObject({ url: '/things/1', body: '{"id":1,"name":"Ann","on":false}' });
  await form.submit();
  await expectErrors({ 'body.name': 'string_too_short', 'body.id': 'taken' });
});

test('a map that is the body does not get the parameters of a flat record', async () => {
  const schema = { type: 'object', additionalProperties: TEXT };
  const { body } = mountOperation('put', schema, { path: '/things/{id}', values: { id: 'x', a: 'A' } });
  expect(await body()).toEqual({ a: 'A' });
});

test.each([
  ['application/merge-patch+json', { w: { a: null, b: 'z' } }],
  ['application/json', { w: { name: 'N', b: 'z' } }],
])('another branch takes the keys of the last one away, as %s', async (type, expected) => {
  const branch = (key) => ({ title: key.toUpperCase(), ...object({ name: TEXT, [key]: TEXT }) });
  const schema = object({ w: { oneOf: [branch('a'), branch('b')] } });
  const { body } = mountOperation('patch', schema, { type, values: { w: { name: 'N', a: '1' } } });
  await userEvent.selectOptions(one('[data-control=branch] select'), 'B');
  await fill('w.name', 'N');
  await fill('w.b', 'z');
  expect(await body()).toEqual(expected);
});

test('a row is not compared with the one that stood in its place', async () => {
  const items = object({ id: { type: 'integer' }, t: TEXT, note: TEXT, at: { ...TEXT, format: 'date-time' } });
  const rows = [
    { id: 1, t: 'a', note: 'n' },
    { t: 'b', at: '2025-01-02T10:00:00' },
  ];
  const { body } = mountOperation('patch', object({ rows: { type: 'array', items } }), { values: { rows } });
  await press('Rows (item 1): Remove');
  await fill('rows.0.t', 'edited');
  await press('Rows: Add');
  await fill('rows.1.t', 'new');
  expect(await body()).toEqual({ rows: [{ t: 'edited', at: '2025-01-02T10:00:00' }, { t: 'new' }] });
});

test.each(['application/json', 'application/merge-patch+json'])('an emptied password is kept, in %s', async (type) => {
  const { body } = mountOperation('patch', object({ secret: { ...TEXT, writeOnly: true } }), { type, values: {} });
  await fill('secret', 'hunter2');
  expect(await body()).toEqual({ secret: 'hunter2' });
  await fill('secret', '');
  expect(await body()).toEqual({});
});

test("a column that the record had is no failure in the server's answer, and a new one is", async () => {
  const values = { id: 4, a: 'A', error: 'boom' };
  const answers = [
    { id: '4', a: 'B', error: 'boom' },
    { id: '4', a: 'C', error: 'Not allowed' },
  ];
  const answer = () => Response.json(answers.shift());
  const { body, form } = mountOperation('patch', RECORD_SCHEMA, { ...EDIT, values, answer });
  await fill('a', 'B');
  expect(await body()).toEqual({ a: 'B' });
  await fill('a', 'C');
  await form.submit();
  await expect.element(page.getByText('Not allowed')).toBeVisible();
});

test('a value that a PATCH has no way to clear is refused, unless it is a merge patch', async () => {
  const first = mountOperation('patch', RECORD_SCHEMA, EDIT);
  await fill('n', '');
  await submit();
  await expectErrors({ n: 'missing' });
  first.unmount();

  const { body } = mountOperation('patch', RECORD_SCHEMA, { ...EDIT, type: 'application/merge-patch+json' });
  await fill('n', '');
  await fill('at.x', '5');
  expect(await body()).toEqual({ n: null, at: { x: 5 } });
});

test('a PATCH with a change has the keys that the document requires, and a form body clears by a blank', async () => {
  const schema = object({ version: { type: 'integer' }, a: TEXT, b: { ...TEXT, nullable: true } }, ['version']);
  const options = { values: { version: 3, a: 'A', b: 'B' }, type: 'application/x-www-form-urlencoded' };
  const { request } = mountOperation('patch', schema, options);
  await fill('b', '');
  expect((await request()).body).toBe('b=&version=3');
});

test('a map is sent whole, with null for a removed key that can say so', async () => {
  const labels = { type: 'object', additionalProperties: { ...TEXT, nullable: true } };
  const { body, form } = mountOperation('patch', object({ labels }), { values: { labels: { a: '1', b: '2' } } });
  form.rhf.setValue('labels', { a: '1', c: '3' });
  expect(await body()).toEqual({ labels: { a: '1', b: null, c: '3' } });
});

test('a record that is fetched again drops what it has lost, and another record drops the edits', async () => {
  const schema = object({ a: TEXT, home: place, labels: { type: 'object', additionalProperties: TEXT } });
  const values = { id: 4, a: 'A', home: { city: 'C' }, labels: { x: '1', y: '2' } };
  const { request, body, update } = mountOperation('put', schema, { path: '/things/{id}', values });
  update({ values: { id: 4, a: 'A', labels: { x: '1' } } });
  await idle();
  expect(await body()).toEqual({ a: 'A', labels: { x: '1' } });
  await fill('a', 'edited');
  update({ values: { id: 5, a: 'B' } });
  await idle();
  expect(await request()).toMatchObject({ url: '/things/5', body: '{"a":"B"}' });
});

test('a PUT clears a value that has a default, and keeps a choice that is no longer offered', async () => {
  const schema = object({ a: { ...TEXT, default: 'new' }, kind: { enum: ['x', 'y'] } });
  const { body } = mountOperation('put', schema, { values: { a: 'A', kind: 'retired' } });
  await fill('a', '');
  expect(await body()).toEqual({ a: '', kind: 'retired' });
});

test('a form body says that a list was emptied', async () => {
  const schema = object({ tags: RECORD_SCHEMA.properties.tags });
  const options = { values: { tags: ['x'] }, type: 'application/x-www-form-urlencoded' };
  const { request } = mountOperation('patch', schema, options);
  await userEvent.click(input('tags'));
  expect((await request()).body).toBe('tags=');
});

test('a branch that is only a blank has a label, and is sent', async () => {
  const { body } = mountOperation('post', object({ address: { anyOf: [place, { ...TEXT, enum: [''] }] } }));
  await userEvent.selectOptions(one('[data-control=branch] select'), 'Empty');
  expect(await body()).toEqual({ address: '' });
});

test.each([
  [{ type: 'integer', nullable: true }, '', 'missing'],
  [{ type: 'boolean' }, undefined, 'missing'],
  [TEXT, '..', 'not_allowed'],
])('a path parameter of %j that makes no address is refused at its field', async (schema, text, code) => {
  const parameters = [{ name: 'slot', in: 'path', required: true, schema }];
  mountOperation('patch', object({ note: TEXT }), { path: '/shelves/{slot}', parameters });
  if (text) await fill('slot', text);
  await submit();
  await expectErrors({ slot: code });
});

test('line breaks and the spaces in a textarea are kept, and a text can be cleared', async () => {
  const schema = object({ code: { ...TEXT, maxLength: 5000 }, poem: TEXT, word: TEXT }, ['code']);
  const { body, form } = mountOperation('put', schema, { defaultValues: { poem: 'one\ntwo' } });
  await userEvent.type(input('poem'), '{Control>}{End}{/Control}!');
  await fill('code', '    indented\nend\n');
  await fill('word', ' pasted ');
  expect(await body()).toEqual({ code: '    indented\nend\n', poem: 'one\ntwo!', word: 'pasted' });

  await fill('code', '  x');
  await fill('poem', '');
  form.rhf.setValue('word', 'late\nlines');
  await expect.poll(() => [input('word').localName, input('word').value]).toEqual(['textarea', 'late\nlines']);
  expect(await body()).toEqual({ code: '  x', poem: '', word: 'late\nlines' });
});

test('a row that is removed leaves the other rows as the record has them', async () => {
  const schema = object({ rows: { type: 'array', items: object({ a: TEXT, b: { ...TEXT, default: 'B' } }) } });
  const { body } = mountOperation('patch', schema, { values: { rows: [{ a: 'first' }, { a: ' x ', b: '' }] } });
  await press('Rows (item 1): Remove');
  expect(await body()).toEqual({ rows: [{ a: ' x ', b: '' }] });
  await expect.element(page.getByText('first')).not.toBeInTheDocument();
});

/** Each is a schema, and values that it takes. */
const LEAVES = [
  [TEXT, ['a', '', ' a ', 'one\ntwo\n', 'a\r\nb']],
  [{ ...TEXT, maxLength: 5000, default: 'new' }, ['  deep', 'new']],
  [{ ...TEXT, format: 'email' }, ['Ann@Example.COM']],
  [{ ...TEXT, format: 'uuid' }, ['123E4567-E89B-42D3-A456-426614174000']],
  [{ ...TEXT, format: 'date-time' }, ['2026-03-04T21:05:07.250+01:00', '2026-03-04T21:05:00Z', '2026-03-04T21:05:00']],
  [{ ...TEXT, format: 'time' }, ['21:05:00Z']],
  [{ ...TEXT, format: 'duration' }, ['PT90M']],
  [{ type: 'integer', default: 1 }, [0, 1, 1234]],
  [{ type: 'number' }, [1.234, -0.5]],
  [{ type: 'boolean' }, [true, false]],
  [{ type: 'boolean', default: true }, [true, false]],
  [{ enum: ['x', 'y', 2], default: 'x' }, ['y', 2]],
  [{ type: 'array', items: { enum: ['x', 'y'] } }, [[], ['y', 'x']]],
  [{ anyOf: [TEXT, { type: 'integer' }] }, ['1', 1]],
  [{ type: 'object', additionalProperties: { type: 'integer' } }, [{}, { 'a.b': 1, 404: 2 }, { ' k': 3 }]],
  [{ type: 'array', items: TEXT }, [['', 'a']]],
];

const { group } = fc.letrec((tie) => {
  const leaf = fc
    .constantFrom(...LEAVES)
    .chain(([schema, all]) => fc.constantFrom(...all).map((value) => [schema, value]));
  const list = fc
    .tuple(tie('part'), fc.nat(2))
    .map(([[items, row], count]) => [{ type: 'array', items }, Array(count).fill(row)]);
  const states = fc.constantFrom('required', 'optional', 'absent', 'null', 'blank');
  function toGroup(entries) {
    const [schema, record] = [object({}), {}];
    for (const [index, [[part, value], state]] of entries.entries()) {
      const key = `k${index}`;
      schema.properties[key] = state === 'null' && part.type ? { ...part, nullable: true } : part;
      if (state === 'required') schema.required.push(key);
      const blank = state === 'null' && part.type ? null : state === 'blank' && part === TEXT ? '' : value;
      if (state !== 'absent') record[key] = blank;
    }
    return [schema, record];
  }
  return {
    part: fc.oneof({ maxDepth: 2, depthIdentifier: 'part' }, leaf, leaf, list, tie('group')),
    group: fc.array(fc.tuple(tie('part'), states), { minLength: 1, maxLength: 5 }).map(toGroup),
  };
});

test.each(['patch', 'put'])(
  'an untouched record is nothing in a PATCH, and itself in a PUT: %s',
  async (method) => {
    const property = fc.asyncProperty(group, fc.boolean(), async ([schema, record], isLate) => {
      const { body, update, unmount } = mountOperation(method, schema, {
        values: isLate ? undefined : record,
        lng: 'de',
      });
      try {
        update({ values: record });
        await idle();
        expect(await body()).toEqual(method === 'patch' ? {} : record);
      } finally {
        unmount();
      }
    });
    await fc.assert(property, { seed: 16, numRuns: 120 });
  },
  120_000,
);

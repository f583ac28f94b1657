import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { readEntries } from './read-entries.ts';
import { shapeOf } from './shape.ts';

function read(query: string, schema: f.Schema = v.any()) {
  return readEntries(new URLSearchParams(query), shapeOf(schema), { depth: 10, fields: 100 });
}

/** The schema's output, or its codes by the names that were sent. */
function outcome(query: string, schema: v.GenericSchema): unknown {
  const nested = read(query, schema);
  if (!nested.ok) return nested.status;
  const result = f.validate(schema, nested.input);
  if (result.ok) return result.value;
  return result.problems.map(({ path, code }) => `${f.toFieldName(nested.asSent?.(path) ?? [])}: ${code}`);
}

test.each([
  ['', {}],
  ['a.b=1&a[c]=2', { a: { b: '1', c: '2' } }],
  ['a=1&b=2&a=3', { a: ['1', '3'], b: '2' }],
  ['a[]=1', { a: ['1'] }],
  ['a[10]=z&a[9]=y&a.0=x', { a: ['x', 'y', 'z'] }],
  ['a[5]=x&a[]=y', { a: ['x', 'y'] }],
  ['a[999999999]=x&a[99999999999999][4294967295]=y', { a: ['x', ['y']] }],
  ['a[][x]=1&a[][y]=2&a[][x]=3', { a: [{ x: '1', y: '2' }, { x: '3' }] }],
  ['a[][x]=1&a[][t][]=2&a[][t][]=3', { a: [{ x: '1', t: ['2', '3'] }] }],
  ['a[0]=x&a[length]=999999999', { a: { 0: 'x', length: '999999999' } }],
  ['a=1&a[0]=2', { a: ['1', '2'] }],
  ['a=&a.b=2', { a: { b: '2' } }],
  ['0=x', { 0: 'x' }],
  ['__proto__=1&__proto__.x=1&a[__proto__][x]=1&["__proto__"].x=1', {}],
])('%s is %j', (query, input) => {
  expect(read(query)).toEqual({ ok: true, input, asSent: expect.any(Function) });
});

test('constructor and prototype are ordinary keys', () => {
  expect(JSON.stringify(outcome('constructor[prototype][x]=1', v.any()))).toBe(
    '{"constructor":{"prototype":{"x":"1"}}}',
  );
  expect({}).not.toHaveProperty('x');
});

test.each(['a=1&a.b=2', 'a.b=2&a=1'])('%s is refused at its field, whichever the schema wants', (query) => {
  expect(outcome(query, v.object({ a: f.text() }))).toEqual(['a: string_type']);
  expect(outcome(query, v.object({ a: v.object({ b: f.text() }) }))).toEqual(['a: dict_type']);
  expect(outcome(query, v.object({}))).toEqual({});
});

test('a name that comes twice is refused where one value is wanted', () => {
  expect(outcome('role=user&role=admin', v.object({ role: f.text() }))).toEqual(['role: string_type']);
});

test('one value is a list of one for a plain array, unless a single value would do', () => {
  const texts = v.array(v.string());
  const schema = v.object({ a: texts, b: v.union([texts, v.string()]), c: f.optional(texts) });
  expect(outcome('a=x&b=x&c=', schema)).toEqual({ a: ['x'], b: 'x' });
});

test('digits are keys in a record or an object', () => {
  const schema = v.object({ a: v.record(v.string(), f.text()), b: v.object({ 7: f.text() }) });
  expect(outcome('a[404]=x&a.500=y&b[7]=z', schema)).toEqual({ a: { 404: 'x', 500: 'y' }, b: { 7: 'z' } });
});

test('a name that the schema declares whole is not split', () => {
  const schema = v.object({ 'a.b': f.text(), size: f.alias(f.integer(), 'page[size]') });
  expect(outcome('a.b=x&page[size]=5', schema)).toEqual({ 'a.b': 'x', size: 5 });
});

test('the schema is followed through aliases, variants and recursion', () => {
  const Tree: v.GenericSchema = v.object({ tags: v.array(v.string()), next: v.optional(v.lazy(() => Tree)) });
  const schema = v.variant('kind', [
    v.object({ kind: v.literal('none') }),
    v.object({ kind: v.literal('tree'), root: f.alias(Tree, 'top') }),
  ]);
  expect(outcome('kind=tree&top.tags=a&top.next.tags=b', schema)).toEqual({
    kind: 'tree',
    root: { tags: ['a'], next: { tags: ['b'] } },
  });
});

test('the whole input can be a list', () => {
  expect(outcome('[0].a=1&1.a=2', f.list(v.object({ a: f.integer() })))).toEqual([{ a: 1 }, { a: 2 }]);
});

test('gaps close, and problems keep the indexes that were sent', () => {
  const schema = v.object({ rows: f.alias(f.list(v.object({ n: f.list(f.integer()) })), 'r') });
  expect(outcome('r[3].n[0]=1&r[8].n[2]=1&r[8].n[5]=x', schema)).toEqual(['rows.8.n.5: int_parsing']);
});

test('gaps stay in a tuple and among checkboxes, up to a limit', () => {
  const schema = v.object({ days: f.list(f.boolean()), at: f.optional(v.tuple([f.number(), f.number()])) });
  expect(outcome('days[0]=on&days[2]=on', schema)).toEqual({ days: [true, false, true] });
  expect(outcome('days[0]=on&at[1]=5', schema)).toEqual(['at.0: missing']);
  expect(outcome('days[999999999]=on', schema)).toBe(413);
});

test.each([
  ['a=0&a=1', { a: true }],
  ['a=true&a=false', { a: true }],
  ['a=&a=on', { a: true }],
  ['a=0', { a: false }],
  ['a=0&a=maybe', ['a: bool_type']],
])('a checkbox with a hidden twin: %s', (query, expected) => {
  expect(outcome(query, v.object({ a: f.boolean() }))).toEqual(expected);
});

test('a group of unticked boxes is there, though nothing of it was sent', () => {
  const boxes = v.object({ news: f.boolean() });
  const schema = v.object({ a: v.object({ b: boxes }), c: f.optional(boxes), d: f.alias(boxes, 'e') });
  expect(outcome('e.news=on', schema)).toEqual({ a: { b: { news: false } }, d: { news: true } });
  expect(outcome('', v.object({ a: v.object({ b: f.text() }) }))).toEqual(['a: missing']);
});

// Documents as teams have them.
import { validate } from '@formglot/schema';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fromJsonSchema, fromOpenApi, listOperations, toRequest } from './index.ts';
import { bodyOf, documentOf, POST, parameter } from './testing/document.ts';

const passes = (schema, value) => validate(schema, value, { strict: true }).ok;

test('an unknown keyword is a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(passes(fromJsonSchema({ type: 'array', min_items: 2 }), [])).toBe(true);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('#/min_items')]]);
});

test.each([
  ['http://json-schema.org/draft-04/schema#', true],
  ['http://json-schema.org/draft-07/schema#', true],
  ['https://json-schema.org/draft/2019-09/schema', false],
])('in %s, what stands beside $ref is ignored: %s', ($schema, isIgnored) => {
  const name = { $ref: '#/definitions/word', maxLength: 2 };
  const schema = fromJsonSchema({ $schema, definitions: { word: { type: 'string' } }, properties: { name } });
  expect([passes(schema, { name: 'abc' }), passes(schema, { name: 1 })]).toEqual([isIgnored, false]);
});

const tree = { $recursiveAnchor: true, type: 'object', properties: { child: { $recursiveRef: '#' } } };

test('$recursiveRef leads to the schema that extends its own', () => {
  const named = fromJsonSchema({
    $recursiveAnchor: true,
    $ref: 'tree',
    required: ['name'],
    $defs: { a: { $id: 'tree', ...tree } },
  });
  expect([{ name: 'a' }, {}].map((child) => passes(named, { name: 'a', child }))).toEqual([true, false]);
});

test('$recursiveRef in a component leads to that component', () => {
  const document = documentOf(bodyOf({ $ref: '#/components/schemas/Tree' }), POST.path, {
    components: { schemas: { Tree: tree } },
  });
  expect([{}, 1].map((child) => passes(fromOpenApi(document, POST), { child: { child } }))).toEqual([true, false]);
});

test.each([
  ['openapi: 3.0.3', /"yaml"/],
  [{ swagger: '2.0' }, /@scalar\/openapi-upgrader/],
])('the error for %j names the way out', (document, way) => {
  expect(() => listOperations(document)).toThrow(way);
});

test.each([{ enum: ['gro\ufffd'] }, { properties: { 'gr\ufffd\ufffde': {} } }])(
  'garbled text is refused: %j',
  (schema) => {
    expect(() => fromJsonSchema(schema)).toThrow(/UTF-8/);
  },
);

test('toRequest gives a time that no form has finished its seconds and its offset, and leaves text alone', () => {
  vi.stubEnv('TZ', 'Asia/Kolkata');
  onTestFinished(() => vi.unstubAllEnvs());
  const properties = { opens: { type: 'string', format: 'time' }, note: { type: 'string' } };
  const parameters = [parameter('at', 'query', { type: 'string', format: 'date-time' })];
  const document = documentOf({ ...bodyOf({ type: 'object', properties }), parameters });
  const { url, body } = toRequest(document, POST, { at: '2030-03-04T09:05', opens: '09:05', note: '09:05' });
  expect([decodeURIComponent(url), JSON.parse(body)]).toEqual([
    '/things?at=2030-03-04T09:05:00+05:30',
    { opens: '09:05:00+05:30', note: '09:05' },
  ]);
});

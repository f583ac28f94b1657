import { describe as describeSchema } from '@formglot/schema';
import { found } from '@formglot/schema/testing/found.ts';
import { describe, expect, it } from 'vitest';
import { fromOpenApi, listOperations } from './index.ts';
import { bodyOf, documentOf, POST, parameter } from './testing/document.ts';
import { library } from './testing/library.ts';
import { object, thrownBy } from './testing/outcome.ts';

const text = { type: 'string' };
const integer = { type: 'integer' };
const SEND = { operationId: 'send' };
const fieldsOf = (document, selector = SEND) => describeSchema(fromOpenApi(document, selector)).fields;

describe('fromOpenApi', () => {
  it('gives exactly the body, by path or by id', () => {
    const typed = { name: 'Ann ', email: 'ann@example.com', born: '4.3.1999', nickname: '', home: { town: 'Ulm' } };
    const body = {
      name: 'Ann',
      email: 'ann@example.com',
      born: '1999-03-04',
      plan: 'adult',
      home: { town: 'Ulm' },
      newsletter: true,
    };
    for (const selector of [{ path: '/members', method: 'POST' }, { operationId: 'join' }])
      expect(found(fromOpenApi(library, selector), typed, { locale: 'de' })).toStrictEqual(body);
  });

  it("puts parameters beside a closed body's keys", () => {
    const parameters = [
      parameter('dry', 'query', { type: 'boolean' }, { description: 'Only try' }),
      parameter('id', 'path', integer),
      parameter('X-Key', 'header', text, { required: true }),
      parameter('Authorization', 'header', text),
      parameter('session', 'cookie', text),
    ];
    const body = object({ id: { ...integer, readOnly: true }, name: text }, ['id'], { additionalProperties: false });
    const document = documentOf({ parameters, ...bodyOf(body) }, '/things/{id}');
    const schema = fromOpenApi(document, SEND);
    expect(found(schema, { id: '1', 'X-Key': 'k', name: 'a' })).toEqual({ id: 1, 'X-Key': 'k', name: 'a' });
    expect(found(schema, { other: 1 })).toEqual(['id missing', 'X-Key missing', 'other extra_forbidden']);
    expect(fieldsOf(document).dry.description).toBe('Only try');
    expect(listOperations(document)[0].keys).toEqual({
      path: ['id'],
      query: ['dry'],
      header: ['X-Key'],
      body: ['name'],
    });
  });

  it.each([
    ['a list', [], { type: 'array', items: text }, 'body'],
    ['a key that a parameter has', ['name'], object({ name: text }), 'body'],
    ['a record', ['q'], { type: 'object', additionalProperties: text }, 'body'],
    ['branches', ['q'], { anyOf: [object({ a: text }), object({ b: text })] }, 'body'],
    ['a rule about all keys', ['body'], object({ a: text }, [], { maxProperties: 1 }), '_body'],
  ])('keeps a body with %s under a key of its own', (_, names, body, bodyKey) => {
    const document = documentOf({ parameters: names.map((name) => parameter(name, 'query', text)), ...bodyOf(body) });
    expect(Object.keys(fieldsOf(document))).toEqual([...names, bodyKey]);
    expect(listOperations(document)[0]).toMatchObject({ bodyKey, keys: { body: [bodyKey] } });
  });

  it('keeps parameters out of the levels below a recursive body', () => {
    const Node = object({ next: { $ref: '#/components/schemas/Node' } });
    const operation = {
      parameters: [parameter('q', 'query', text, { required: true })],
      ...bodyOf({ $ref: '#/components/schemas/Node' }),
    };
    const schema = fromOpenApi(documentOf(operation, '/', { components: { schemas: { Node } } }), SEND);
    expect(found(schema, { q: 'a', next: { next: {} } })).toEqual({ q: 'a', next: { next: {} } });
  });

  it('follows references to path items, parameters and bodies', () => {
    const ref = (to) => ({ $ref: `#/components/${to}` });
    const post = { parameters: [parameter('a', 'query', integer)], requestBody: ref('requestBodies/Thing') };
    const components = {
      pathItems: { Things: { parameters: [parameter('a', 'query', text), ref('parameters/Alias')], post } },
      parameters: { Alias: ref('parameters/B'), B: parameter('b', 'query', { type: 'number' }) },
      requestBodies: { Thing: bodyOf(object({ c: text })).requestBody },
    };
    const fields = fieldsOf({ openapi: '3.1.0', paths: { '/things': ref('pathItems/Things') }, components }, POST);
    expect(Object.entries(fields).map(([key, { kind }]) => `${key} ${kind}`)).toEqual([
      'a integer',
      'b number',
      'c text',
    ]);
  });

  it('prefers JSON, in which binary content is text', () => {
    const media = { schema: object({ scan: { ...text, format: 'binary' } }) };
    const document = documentOf({
      requestBody: { content: { 'multipart/form-data': media, 'application/json': media } },
    });
    expect(fieldsOf(document).scan.kind).toBe('text');
    expect(fieldsOf(document, { ...SEND, contentType: 'multipart/form-data' }).scan.kind).toBe('file');
  });

  it('takes its title from the summary, and has no fields if the request has none', () => {
    expect(describeSchema(fromOpenApi(documentOf({ summary: 'Ping' }), POST))).toMatchObject({
      title: 'Ping',
      fields: {},
    });
  });

  const here = '#/paths/~1things/post';

  it.each([
    ['{}', 'invalid_document', '#'],
    [{}, 'invalid_document', '#/openapi'],
    [{ swagger: '2.0' }, 'unsupported_version', '#/swagger'],
    [{ openapi: '4.0.0' }, 'unsupported_version', '#/openapi'],
    [{ openapi: '3.1.0', paths: [] }, 'invalid_document', '#/paths'],
    [{ openapi: '3.1.0', paths: { '/things': { $ref: 'things.json' } } }, 'remote_ref', '#/paths/~1things/$ref'],
    [documentOf({ parameters: [{ name: 'a', in: 'body' }] }), 'invalid_document', `${here}/parameters/0/in`],
    [
      documentOf({ parameters: [{ name: 'a', in: 'query', style: 'label' }] }),
      'invalid_document',
      `${here}/parameters/0/style`,
    ],
    [documentOf({ parameters: [{ $ref: 'shared.json#/a' }] }), 'remote_ref', `${here}/parameters/0/$ref`],
    [documentOf({ requestBody: { $ref: `${here}/requestBody` } }), 'circular_ref', `${here}/requestBody/$ref`],
    [documentOf(bodyOf(object({}), 'application/xml')), 'unsupported', `${here}/requestBody/content/application~1xml`],
  ])('refuses a broken document with its place: %#', (document, code, pointer) => {
    expect(thrownBy(() => fromOpenApi(document, POST))).toMatchObject({ code, pointer });
  });

  it('lists the known operations when asked for another', () => {
    for (const selector of [{ path: '/members', method: 'get' }, { operationId: 'leave' }]) {
      const { code, message } = thrownBy(() => fromOpenApi(library, selector));
      expect(code).toBe('unknown_operation');
      expect(message).toContain('POST /members (join), POST /loans (lend)');
    }
    expect(thrownBy(() => fromOpenApi(library, { path: '/members' })).code).toBe('invalid_argument');
  });
});

describe('listOperations', () => {
  it('lists an operation whose schema is broken', () => {
    expect(listOperations(documentOf({ summary: 'Send', ...bodyOf(object({ a: { $ref: '#/none' } })) }))).toEqual([
      {
        ...POST,
        ...SEND,
        summary: 'Send',
        contentType: 'application/json',
        keys: { path: [], query: [], header: [], body: ['a'] },
      },
    ]);
  });
});

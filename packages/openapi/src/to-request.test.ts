import { validate } from '@formglot/schema';
import { describe, expect, it } from 'vitest';
import { fromOpenApi, toRequest } from './index.ts';
import { bodyOf, documentOf, parameter } from './testing/document.ts';
import { object, thrownBy } from './testing/outcome.ts';

const text = { type: 'string' };
const SEND = { operationId: 'send' };
const file = new File(['hello'], 'a.txt');

describe('toRequest', () => {
  it('sends each key of a validated form to its part of the request', async () => {
    const parameters = [
      parameter('id', 'path', text),
      parameter('id', 'query', text),
      parameter('X-Key', 'header', text),
    ];
    const document = documentOf({ parameters, ...bodyOf(object({ price: { type: 'number' } })) }, '/things/{id}');
    const typed = { id: 'a/b?', query_id: 'x&y=ü', 'X-Key': 'k', price: '1,5' };
    const { value } = validate(fromOpenApi(document, SEND), typed, { locale: 'de' });
    const made = toRequest(document, SEND, value, { baseUrl: 'https://example.com/api/' });
    const request = new Request(made.url, made);
    expect([request.method, request.url]).toEqual([
      'POST',
      'https://example.com/api/things/a%2Fb%3F?id=x%26y%3D%C3%BC',
    ]);
    expect(Object.fromEntries(request.headers)).toEqual({ 'content-type': 'application/json', 'x-key': 'k' });
    expect(await request.json()).toEqual({ price: 1.5 });
  });

  it.each([
    ['query', {}, ['a', 'b'], '?c=a&c=b'],
    ['query', {}, { r: 1, g: null, b: false }, '?r=1&b=false'],
    ['query', {}, null, ''],
    ['query', { explode: false }, ['a,', 'b'], '?c=a%2C,b'],
    ['query', { explode: false }, { r: 1, g: 2 }, '?c=r,1,g,2'],
    ['query', { style: 'spaceDelimited' }, [1, 2], '?c=1%202'],
    ['query', { style: 'pipeDelimited' }, [1, 2], '?c=1%7C2'],
    ['query', { style: 'deepObject' }, { r: 1 }, '?c%5Br%5D=1'],
    ['query', { content: { 'application/json': {} } }, [1], '?c=%5B1%5D'],
    ['path', {}, [1, 2], '1,2'],
    ['path', { explode: true }, { r: 1, g: 2 }, 'r=1,g=2'],
    ['path', { style: 'label', explode: true }, [1, 2], '.1.2'],
    ['path', { style: 'matrix' }, [1, 2], ';c=1,2'],
  ])('spells a %s parameter with %j and the value %j', (where, style, c, end) => {
    const document = documentOf({ parameters: [parameter('c', where, {}, style)] }, where === 'path' ? '/{c}' : '/');
    expect(toRequest(document, SEND, { c })).toEqual({ url: `/${end}`, method: 'POST', headers: {} });
  });

  it.each([undefined, '.', '..'])('refuses the path parameter %s', (id) => {
    expect(thrownBy(() => toRequest(documentOf({}, '/things/{id}'), SEND, { id })).code).toBe('invalid_argument');
  });

  it('starts from the nearest server, and a path never names another one', () => {
    const servers = [{ url: 'https://{zone}.example.com/v1', variables: { zone: { default: 'eu' } } }];
    expect(toRequest(documentOf({}, '/a', { servers }), SEND, {}).url).toBe('https://eu.example.com/v1/a');
    expect(toRequest(documentOf({ servers: [{ url: '/own' }] }, '/a', { servers }), SEND, {}).url).toBe('/own/a');
    expect(toRequest(documentOf({}, '//example.com/a'), SEND, {}).url).toBe('/example.com/a');
  });

  it('encodes a form', () => {
    const type = 'application/x-www-form-urlencoded';
    const document = documentOf(bodyOf(object({}), type, { encoding: { deep: { style: 'deepObject' } } }));
    const { body, headers } = toRequest(document, SEND, {
      a: 'x y+',
      tags: [1, 2],
      none: null,
      json: { b: 1 },
      deep: { b: 1 },
    });
    expect(headers).toEqual({ 'Content-Type': type });
    expect([...new URLSearchParams(body)].join(' ')).toBe('a,x y+ tags,1 tags,2 json,{"b":1} deep[b],1');
  });

  it('encodes multipart data, and leaves the boundary to fetch', async () => {
    const encoding = { typed: { contentType: 'application/json' } };
    const document = documentOf(bodyOf(object({}), 'multipart/form-data', { encoding }));
    const made = toRequest(document, SEND, { scans: [file, file], n: 1, plain: { a: 1 }, typed: { a: 1 } });
    const data = await new Request('https://example.com', made).formData();
    expect(data.getAll('scans').map(({ name }) => name)).toEqual(['a.txt', 'a.txt']);
    expect([data.get('n'), data.get('plain'), data.get('typed').type]).toEqual(['1', '{"a":1}', 'application/json']);
  });

  it.each([
    ['application/json', { type: 'array' }, [1], '[1]'],
    ['text/plain', text, 'hello', 'hello'],
    ['application/octet-stream', undefined, file, file],
  ])('sends a whole body of %s', (type, schema, body, sent) => {
    const document = documentOf(bodyOf(schema, type));
    const { value } = validate(fromOpenApi(document, SEND), { body });
    expect(toRequest(document, SEND, value)).toMatchObject({ body: sent, headers: { 'Content-Type': type } });
  });
});

export const POST = { path: '/things', method: 'post' };

/** A document with the one operation. */
export function documentOf(operation, path = POST.path, more = {}) {
  return { openapi: '3.0.3', paths: { [path]: { post: { operationId: 'send', ...operation } } }, ...more };
}

export const bodyOf = (schema, type = 'application/json', more = {}) => ({
  requestBody: { required: true, content: { [type]: { schema, ...more } } },
});

export const parameter = (name, where, schema, more = {}) => ({ name, in: where, schema, ...more });

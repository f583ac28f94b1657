export interface ErrorBody {
  readonly name: string;
  readonly status: number;
  readonly body: string;
}

/** A list of plain values, which reads better on one line. */
const FLAT_LIST = /\[\n[^[\]{}]*\]/g;

function json(name: string, status: number, body: object): ErrorBody {
  const text = JSON.stringify(body, null, 2).replace(FLAT_LIST, (part) => part.replace(/\n */g, ' '));
  return { name, status, body: text };
}

/** What different backends would answer to the form on the backends page. */
export const ERROR_BODIES = [
  json('FastAPI', 422, {
    detail: [
      {
        type: 'string_too_short',
        loc: ['body', 'user_name'],
        msg: 'String should have at least 3 characters',
        ctx: { min_length: 3 },
      },
      {
        type: 'greater_than',
        loc: ['body', 'items', 1, 'price'],
        msg: 'Input should be greater than 0',
        ctx: { gt: 0 },
      },
    ],
  }),
  json('Django REST', 400, {
    address: { street: [{ message: 'Ensure this field has no more than 10 characters.', code: 'max_length' }] },
    items: [{}, { non_field_errors: [{ message: 'This product is sold out.', code: 'sold_out' }] }],
  }),
  json('Laravel', 422, {
    message: 'The email has already been taken. (and 1 more error)',
    errors: { email: ['The email has already been taken.'], coupon: ['The coupon has expired.'] },
  }),
  json('Rails', 422, {
    errors: { email: [{ error: 'taken' }], 'items[0].quantity': [{ error: 'less_than_or_equal_to', count: 10 }] },
  }),
  json('ASP.NET Core', 400, {
    title: 'One or more validation errors occurred.',
    status: 400,
    errors: { 'Address.Street': ['We do not deliver to this street.'], 'Items[0].Product': ['Unknown product.'] },
  }),
  json('zod', 400, {
    issues: [
      { code: 'invalid_format', format: 'email', path: ['email'], message: 'Invalid email address' },
      {
        code: 'too_small',
        origin: 'array',
        minimum: 3,
        inclusive: true,
        path: ['items'],
        message: 'Too small: expected array to have >=3 items',
      },
    ],
  }),
  {
    name: 'nginx',
    status: 502,
    body: '<html>\n<head><title>502 Bad Gateway</title></head>\n<body><h1>502 Bad Gateway</h1></body>\n</html>',
  },
] as const satisfies readonly ErrorBody[];

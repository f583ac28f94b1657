const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const orNull = (...schemas) => ({ anyOf: [...schemas, { type: 'null' }] });
const model = (title, properties, required, more) => ({ type: 'object', title, properties, required, ...more });
const text = (more) => ({ type: 'string', ...more });
const post = (operationId, name) => ({
  post: { operationId, requestBody: { required: true, content: { 'application/json': { schema: ref(name) } } } },
});

/** pydantic's pattern for `max_digits=5, decimal_places=2`. */
export const DECIMAL = '^(?!^[-+.]*$)[+-]?0*(?:\\d{0,3}|(?=[\\d.]{1,6}0*$)\\d{0,3}\\.\\d{0,2}0*$)';

/** A lending library's service, written the way FastAPI writes a document. */
export const library = {
  openapi: '3.1.0',
  info: { title: 'Library', version: '1' },
  paths: {
    '/members': post('join', 'Member'),
    '/loans': post('lend', 'Loan'),
    '/shelves': post('shelve', 'Shelf'),
    '/reminders': post('remind', 'Reminder'),
  },
  components: {
    schemas: {
      Plan: text({ title: 'Plan', enum: ['child', 'adult'] }),
      Home: model('Home', { town: text({ minLength: 2 }), code: text({ pattern: '^\\d{5}$' }) }, ['town'], {
        additionalProperties: false,
      }),
      Member: model(
        'Member',
        {
          name: text({ title: 'Name', minLength: 2, maxLength: 9 }),
          email: text({ title: 'Email', format: 'email' }),
          pin: text({ title: 'Pin', format: 'password', writeOnly: true }),
          born: orNull(text({ format: 'date' })),
          nickname: text({ maxLength: 4 }),
          plan: { ...ref('Plan'), default: 'adult' },
          home: ref('Home'),
          second_home: orNull(ref('Home')),
          newsletter: { type: 'boolean', default: true },
        },
        ['name', 'email', 'home'],
      ),
      Book: model('Book', { kind: text({ const: 'book' }), pages: { type: 'integer', exclusiveMinimum: 0 } }, [
        'kind',
        'pages',
      ]),
      Film: model('Film', { kind: text({ enum: ['dvd', 'tape'] }), length: text({ format: 'duration' }) }, ['kind']),
      Loan: model(
        'Loan',
        {
          media: {
            type: 'array',
            minItems: 1,
            maxItems: 3,
            items: {
              oneOf: [ref('Book'), ref('Film')],
              discriminator: {
                propertyName: 'kind',
                mapping: { book: ref('Book').$ref, dvd: ref('Film').$ref, tape: ref('Film').$ref },
              },
            },
          },
          deposit: orNull({ type: 'number', minimum: 0 }, text({ pattern: DECIMAL })),
          card: text({ format: 'uuid' }),
          due: text({ format: 'date-time' }),
        },
        ['media'],
      ),
      Shelf: model(
        'Shelf',
        {
          spot: { type: 'array', prefixItems: [text(), { type: 'integer' }], minItems: 2, maxItems: 2 },
          topics: { type: 'array', items: text(), uniqueItems: true, default: [] },
          counts: {
            type: 'object',
            additionalProperties: { type: 'integer', minimum: 0 },
            propertyNames: { minLength: 2 },
          },
          notes: { type: 'object', additionalProperties: true },
          above: orNull(ref('Shelf')),
          beside: { type: 'array', items: ref('Shelf'), default: [] },
        },
        ['spot'],
      ),
      Letter: model('Letter', { home: ref('Home') }, ['home']),
      Mail: model('Mail', { email: text({ format: 'email' }) }, ['email']),
      Reminder: model(
        'Reminder',
        {
          by: { anyOf: [ref('Letter'), ref('Mail')] },
          days: orNull({ type: 'integer', multipleOf: 7 }, text({ const: 'never' }), {
            type: 'array',
            items: { type: 'integer' },
          }),
          extra: { title: 'Extra' },
        },
        ['by', 'days'],
      ),
    },
  },
};

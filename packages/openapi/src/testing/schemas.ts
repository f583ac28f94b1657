import fc from 'fast-check';

export const KEYS = ['a', 'b', 'c', 'x1', 'constructor'];
export const TEXTS = ['', ' ', 'a', 'b', 'ab', ' a', 'abc', 'x1', '1', 'true', 'é', '😀', '👍🏽'];
export const NUMBERS = [0, 1, -1, 2, 3, 4, 6, 0.5, 1.5, -2.25, 2 ** 31];
export const ATOMS = [null, true, false, ...TEXTS, ...NUMBERS, [], {}, [1], { a: 1 }];

/** Good and bad text for each format. The fine points, on which validators differ, are left to the fields' tests. */
export const FORMATS = {
  email: ['ann@example.com', 'Ann+b@Example.co.uk', 'ann@', ' ann@example.com'],
  date: ['2026-03-04', '2024-02-29', '2026-02-29', '4.3.2026'],
  'date-time': ['2026-03-04T21:05:00Z', '2026-03-04T21:05:07.25+01:00', '2026-03-04T21:05', '2026-03-04T21:05:00'],
  time: ['21:05:00Z', '21:05:07.5-03:00', '21:05', '25:00:00Z'],
  duration: ['PT1H30M', 'PT90M', 'P1Y2M', 'P2W', 'P', '1h'],
  uuid: [
    '123e4567-e89b-42d3-a456-426614174000',
    '123E4567-E89B-42D3-A456-426614174000',
    '123e4567e89b42d3a456426614174000',
  ],
  uri: ['https://example.com/a?b#c', 'mailto:ann@example.com', 'urn:isbn:1', 'example.com', 'http://a b'],
  ipv4: ['192.0.2.1', '192.0.2.256', '2001:db8::1'],
  ipv6: ['2001:db8::1', '192.0.2.1', '2001:::1'],
  hostname: ['example.com', 'a-b', '-a', 'a..b'],
  byte: ['YQ==', 'YWJj', 'YQ='],
  password: ['secret'],
};

const TYPES = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null'];
const one = (values) => fc.constantFrom(...values);
const count = fc.nat(3);
const keys = fc.uniqueArray(one(KEYS), { minLength: 1, maxLength: 2 });
const merge = (parts) => Object.assign({}, ...parts);
const some = (keywords, most = 3) =>
  fc
    .subarray(Object.keys(keywords), { maxLength: Math.min(most, Object.keys(keywords).length) })
    .chain((names) =>
      fc.record(Object.fromEntries(names.map((name) => [name, keywords[name]])), { noNullPrototype: true }),
    );
const byKey = (names, value) => fc.dictionary(one(names), value, { minKeys: 1, maxKeys: 3, noNullPrototype: true });

/** `refs` are the definitions that may be used in place. Below a property or an item, all may. */
function schemaOf(isModern, depth, refs, below) {
  const inner = depth ? below(depth - 1, ['A', 'B']) : one([true, false, {}, { type: 'string' }, { type: 'integer' }]);
  const same = depth ? below(depth - 1, refs) : inner;
  const several = (part) => fc.array(part, { minLength: 1, maxLength: 3 });
  const bound = one(NUMBERS);
  const numeric = {
    minimum: bound,
    maximum: bound,
    exclusiveMinimum: bound,
    exclusiveMaximum: bound,
    multipleOf: one([2, 3, 0.5]),
  };
  const families = {
    string: some({ minLength: count, maxLength: count, pattern: one(['^a', 'b$', '^\\d*$', '^.$']) }, 2),
    integer: some({ ...numeric, format: one(['int32', 'int64']) }, 2),
    number: some(numeric, 2),
    boolean: fc.constant({}),
    null: fc.constant({}),
    array: some({
      minItems: count,
      maxItems: count,
      uniqueItems: fc.boolean(),
      contains: inner,
      ...(isModern
        ? { items: inner, prefixItems: several(inner), minContains: count, maxContains: count }
        : { items: fc.oneof(inner, several(inner)), additionalItems: inner }),
    }),
    object: fc
      .tuple(
        fc.oneof({ arbitrary: fc.record({ properties: byKey(KEYS, inner) }), weight: 4 }, fc.constant({})),
        some({
          required: keys,
          additionalProperties: fc.oneof(fc.boolean(), inner),
          patternProperties: byKey(['^x', '\\d', '^[ab]$'], inner),
          propertyNames: one([
            { maxLength: 1 },
            { pattern: '^[ax]' },
            { enum: ['a', 'b', 1] },
            { not: { const: 'c' } },
            false,
          ]),
          minProperties: count,
          maxProperties: count,
          ...(isModern
            ? { dependentRequired: byKey(KEYS, keys), dependentSchemas: byKey(KEYS, same) }
            : { dependencies: byKey(KEYS, fc.oneof(keys, same)) }),
        }),
      )
      .map(merge),
  };
  const typed = (type) => families[type].map((rules) => ({ type, ...rules }));
  const listed = fc.uniqueArray(one(ATOMS), { minLength: 1, maxLength: 5 });
  const base = fc.oneof(
    { arbitrary: one(TYPES).chain(typed), weight: 5 },
    { arbitrary: typed('object'), weight: depth ? 4 : 1 },
    { arbitrary: typed('array'), weight: depth ? 2 : 0 },
    { arbitrary: one(TYPES).chain((type) => families[type]), weight: 2 },
    fc
      .uniqueArray(one(TYPES), { minLength: 2, maxLength: 3 })
      .chain((type) => fc.tuple(...type.map((each) => families[each])).map((rules) => ({ type, ...merge(rules) }))),
    one(TYPES.slice(0, -1))
      .chain(typed)
      .map((schema) => ({ ...schema, nullable: true })),
    one(Object.keys(FORMATS)).map((format) => ({ type: 'string', format })),
    listed.map((values) => ({ enum: values })),
    { arbitrary: fc.constant({}), weight: depth ? 3 : 0 },
  );
  const extra = some(
    {
      default: one(ATOMS),
      title: fc.constant('Title'),
      enum: listed,
      const: one(ATOMS),
      ...(refs.length && { $ref: one(refs.map((name) => `#/definitions/${name}`)) }),
      ...(depth && { allOf: several(same), anyOf: several(same), oneOf: several(same), not: same }),
    },
    2,
  );
  const condition = fc
    .tuple(same, same, same)
    .map((parts) => Object.fromEntries(['if', 'then', 'else'].map((name, index) => [name, parts[index]])));
  const more = fc.oneof(
    { arbitrary: fc.constant({}), weight: 3 },
    { arbitrary: extra, weight: 5 },
    { arbitrary: condition, weight: depth ? 1 : 0 },
  );
  return fc.oneof({ arbitrary: fc.tuple(base, more).map(merge), weight: 20 }, fc.boolean());
}

/** Documents of draft 2020-12, or of draft 7, with definitions that may be recursive. */
export function documents(isModern) {
  const known = new Map();
  const below = (depth, refs) => {
    const key = `${depth} ${refs}`;
    if (!known.has(key)) known.set(key, schemaOf(isModern, depth, refs, below));
    return known.get(key);
  };
  const tagged = (tag) =>
    below(1, []).map((b) => ({ type: 'object', properties: { a: { const: tag }, b }, required: ['a'] }));
  const variant = fc
    .tuple(one(['oneOf', 'anyOf']), tagged('a'), tagged(1), tagged(true))
    .map(([name, ...branches]) => ({ [name]: branches }));
  return fc
    .tuple(fc.oneof({ arbitrary: below(2, ['A', 'B']), weight: 9 }, variant), below(1, ['B']), below(1, []))
    .map(([root, A, B]) =>
      JSON.parse(JSON.stringify({ ...(typeof root === 'object' ? root : { allOf: [root] }), definitions: { A, B } })),
    );
}

import * as f from '@formglot/schema';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { fromJsonSchema } from './index.ts';
import { DECIMAL } from './testing/library.ts';
import { object, outcome } from './testing/outcome.ts';

const text = { type: 'string' };
const integer = { type: 'integer' };
const orNull = (...schemas) => ({ anyOf: [...schemas, { type: 'null' }] });
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const described = (schema, options) => f.describe(fromJsonSchema(schema, options));
const german = { locale: 'de' };
const strict = { strict: true };

describe('single values', () => {
  it.each([
    [{ type: 'number' }, 'number', '1.234,5', 1234.5],
    [integer, 'integer', '1.000', 1000],
    [{ type: 'boolean' }, 'boolean', 'on', true],
    [text, 'text', ' a ', 'a'],
    [{ ...text, format: 'date' }, 'date', '4.3.2026', '2026-03-04'],
    [{ ...text, format: 'date-time' }, 'dateTime', '4.3.2026 21:05', '2026-03-04T21:05'],
    [{ ...text, format: 'time' }, 'time', '21.05 Uhr', '21:05'],
    [{ ...text, format: 'duration' }, 'duration', '1,5 Std.', 'PT1H30M'],
    [{ ...text, format: 'uri' }, 'url', ' redis://cache:6379 ', 'redis://cache:6379'],
    [{ ...text, format: 'ipv4interface' }, 'ipInterface', '192.0.2.1/24', '192.0.2.1/24'],
    [{ ...text, format: 'decimal' }, 'decimal', '1,50', '1.50'],
    [{ enum: [1, 'two', false] }, 'choice', '1', 1],
    [{ minimum: 1 }, 'number', '1,5', 1.5],
  ])('reads %j as a %s', (schema, kind, typed, value) => {
    expect(described(schema).kind).toBe(kind);
    expect(outcome(schema, typed, german)).toEqual(value);
  });

  it.each([
    [{ type: 'number', minimum: 1, exclusiveMinimum: true }, { gt: 1 }],
    [{ type: 'number', exclusiveMaximum: true, maximum: 1 }, { lt: 1 }],
    [{ type: 'number', minimum: 1, exclusiveMinimum: false }, { min: 1 }],
    [
      { type: 'number', exclusiveMinimum: 0, maximum: 0 },
      { gt: 0, max: 0 },
    ],
    [
      {
        allOf: [
          { ...text, maxLength: 5 },
          { maxLength: 3, minLength: 1 },
        ],
      },
      { minLength: 1, maxLength: 3 },
    ],
    [{ type: 'object', additionalProperties: text, maxProperties: 2 }, { maxLength: 2 }],
  ])('describes the limits of %j', (schema, constraints) => {
    expect(described(schema).constraints).toEqual(constraints);
  });

  it.each([{ format: 'password' }, { writeOnly: true }])('keeps the spaces of a secret marked %j', (mark) => {
    expect(outcome({ ...text, ...mark }, ' pw ')).toBe(' pw ');
    expect(described({ ...orNull(text), ...mark }).constraints).toEqual({ trim: false, format: 'password' });
  });

  it('takes files', () => {
    const binary = { ...text, format: 'binary' };
    const schema = object({
      photo: { ...text, contentMediaType: 'image/png' },
      scans: { type: 'array', items: binary },
    });
    const file = new File(['x'], 'a.pdf', { type: 'application/pdf' });
    expect(outcome(schema, { photo: [], scans: file })).toEqual({ scans: [file] });
    expect(outcome(schema, { photo: file })).toEqual(['photo file_format']);
    expect(described({ ...text, contentMediaType: 'image/png', contentEncoding: 'base64' }).kind).toBe('text');
  });

  it("takes the app's own field for a format", () => {
    const formats = { mac: f.mac(), 'date-time': f.dateTime({ offset: 'required' }) };
    expect(described({ ...text, format: 'mac' }, { formats }).kind).toBe('mac');
    expect(described({ ...text, format: 'date-time' }, { formats }).constraints.offset).toBe('required');
  });

  it('offers only the listed values that the other keywords allow, and no blank', () => {
    expect(described({ ...text, enum: ['', 'a', 'long', 1, null], maxLength: 2 })).toMatchObject({
      choices: ['a'],
      nullable: false,
    });
    expect(described({ enum: ['a', null] })).toMatchObject({ choices: ['a'], nullable: true });
  });

  it('makes one choice of titled constants', () => {
    const schema = { oneOf: [{ const: 's', title: 'Small' }, { const: 'l', title: 'Large' }, { enum: [''] }] };
    expect(described(schema)).toMatchObject({
      choices: ['s', 'l'],
      constraints: { labels: { s: 'Small', l: 'Large' } },
    });
  });

  it('asks for a box that must be true to be ticked', () => {
    expect(outcome(object({ terms: { const: true } }, ['terms']), {})).toEqual(['terms must_accept']);
  });
});

describe('decimals', () => {
  const price = orNull({ type: 'number', exclusiveMinimum: 0 }, { ...text, pattern: DECIMAL });

  it("makes one exact field of pydantic's", () => {
    expect(described(price)).toMatchObject({
      kind: 'decimal',
      nullable: true,
      constraints: { maxDigits: 5, places: 2, gt: 0 },
    });
    expect(['19,90', '0', '1,234', '1.234', 'abc'].map((typed) => outcome(price, typed, german))).toEqual([
      '19.90',
      ['greater_than'],
      ['decimal_max_places'],
      ['decimal_whole_digits'],
      ['decimal_parsing'],
    ]);
  });

  it.each([
    ['\\d*\\.?\\d*$', {}],
    ['\\d*\\.?\\d{0,3}0*$', { places: 3 }],
    ['(?:\\d{0,4}|(?=[\\d.]{1,5}0*$)\\d*\\.\\d*0*$)', { maxDigits: 4 }],
  ])('reads the digits from %s', (end, constraints) => {
    const schema = { anyOf: [{ type: 'number' }, { ...text, pattern: `^(?!^[-+.]*$)[+-]?0*${end}` }] };
    expect(described(schema)).toEqual({ kind: 'decimal', required: true, nullable: false, constraints });
  });

  it('takes another pattern for a decimal only if it is about digits', () => {
    const beside = (pattern) => described({ anyOf: [{ type: 'number' }, { ...text, pattern }] }).kind;
    expect(['^-?\\d+(\\.\\d+)?$', '^\\d+(\\.\\d+)?(px)?$', '^.*$'].map(beside)).toEqual(['decimal', 'union', 'union']);
  });
});

describe('absence', () => {
  it.each([
    orNull(text),
    { type: ['string', 'null'] },
    { ...text, nullable: true },
    { allOf: [text], nullable: true },
    { ...orNull(text), default: null },
  ])('leaves out a blank %j, unless it is required', (field) => {
    const schema = object({ a: field, b: field }, ['b']);
    expect(outcome(schema, { a: '', b: '' })).toStrictEqual({ b: null });
    expect(outcome(schema, { a: null, b: 'x' })).toEqual({ a: null, b: 'x' });
    expect(described(schema).fields.a).toMatchObject({ kind: 'text', required: false, nullable: true });
  });

  it('refuses an optional null and keeps an optional blank in strict mode', () => {
    expect(outcome(object({ a: text }), { a: null }, strict)).toEqual(['a missing']);
    expect(outcome(object({ a: text }), { a: '' }, strict)).toEqual({ a: '' });
    expect(outcome(object({ a: { ...text, minLength: 1 } }), { a: '' }, strict)).toEqual(['a string_too_short']);
  });

  it('fills in an optional default, and only describes a required one', () => {
    const schema = object({ a: { type: 'number', default: 1.125 }, b: { ...integer, default: 2 } }, ['b']);
    expect(outcome(schema, { a: '', b: '3' }, german)).toEqual({ a: 1.125, b: 3 });
    expect(outcome(schema, {})).toEqual(['b missing']);
    expect(described(schema).fields.b).toMatchObject({ required: true, default: 2 });
  });

  it('leaves out what is read-only, even from a closed object', () => {
    const schema = object({ id: ref('Id'), a: text }, ['id'], {
      additionalProperties: false,
      $defs: { Id: { readOnly: true } },
    });
    expect(Object.keys(described(schema).fields)).toEqual(['a']);
    expect(outcome(schema, { id: 7, a: 'x' })).toEqual({ a: 'x' });
  });
});

describe('references', () => {
  it.each([
    ['#/definitions/a~1b~0c', { definitions: { 'a/b~c': integer } }],
    ['#/$defs/a%20b', { $defs: { 'a b': integer } }],
    ['#/$defs/a/anyOf/1', { $defs: { a: { anyOf: [text, integer] } } }],
    ['#count', { $defs: { a: { ...integer, $anchor: 'count' } } }],
    [
      '#count',
      { $schema: 'http://json-schema.org/draft-04/schema#', definitions: { a: { ...integer, id: '#count' } } },
    ],
    ['https://example.com/s#/$defs/a', { $id: 'https://example.com/s', $defs: { a: integer } }],
    ['inner.json', { $defs: { a: { $id: 'inner.json', ...ref('b'), $defs: { b: integer } }, b: text } }],
  ])('follows %s', ($ref, more) => {
    expect(described(object({ n: { $ref } }, [], more)).fields.n.kind).toBe('integer');
  });

  it('applies the keywords beside a reference', () => {
    const $defs = { Count: { ...integer, minimum: 1, title: 'How many', description: 'Far', default: 1 } };
    const { fields } = described(object({ n: { ...ref('Count'), maximum: 5, description: 'Near' } }, [], { $defs }));
    expect(fields.n).toMatchObject({
      constraints: { min: 1, max: 5 },
      title: 'How many',
      description: 'Near',
      default: 1,
    });
  });

  it("lets a subclass's default win over its base's", () => {
    const schema = { allOf: [object({ n: { ...integer, default: 1 } }), object({ n: { default: 2 } })] };
    expect(outcome(schema, {})).toEqual({ n: 2 });
  });

  it("does not label a property with its class's name", () => {
    const $defs = { Home: { ...object({ town: text }), title: 'Home' } };
    const { fields } = described(
      object({ old: ref('Home'), all: { type: 'array', items: ref('Home') } }, [], { $defs }),
    );
    expect([fields.old.title, fields.all.item.title]).toEqual([undefined, 'Home']);
  });

  it('describes and checks recursion', () => {
    const schema = object({
      n: integer,
      next: orNull({ $ref: '#' }),
      rows: { type: 'array', items: { allOf: [{ $ref: '#' }] } },
    });
    const { id, fields } = described(schema);
    expect(fields.next).toMatchObject({ kind: 'ref', ref: id, nullable: true, required: false });
    expect(fields.rows.item).toMatchObject({ kind: 'ref', ref: id });
    expect(outcome(schema, { next: { rows: [{ n: 'x' }] } })).toEqual(['next.rows.0.n int_parsing']);
  });

  it('takes a document whose references were replaced by the objects themselves', () => {
    const schema = object({ n: integer });
    schema.properties.next = schema;
    expect(outcome(schema, { next: { n: '1' } })).toEqual({ next: { n: 1 } });
  });
});

describe('branches', () => {
  const $defs = {
    Cat: object({ kind: text, lives: integer }, ['lives']),
    Dog: object({ kind: text, tricks: integer }, ['tricks']),
  };
  const tagsOf = ({ options, key }) => options.map(({ title, fields }) => [title, ...fields[key].choices]);

  it('tags branches by the mapping, and else by their names', () => {
    const discriminator = { propertyName: 'kind', mapping: { dog: '#/$defs/Dog', pup: '#/$defs/Dog' } };
    const schema = { oneOf: [ref('Cat'), ref('Dog'), { type: 'null' }], discriminator, $defs };
    expect(described(schema)).toMatchObject({ kind: 'variant', key: 'kind', nullable: true });
    expect(tagsOf(described(schema))).toEqual([
      ['Cat', 'Cat'],
      ['Dog', 'dog', 'pup'],
    ]);
    expect(outcome(schema, { kind: 'pup', tricks: '2', lives: 9 })).toEqual({ kind: 'pup', tricks: 2 });
    expect(outcome(schema, { kind: 'Fish' })).toEqual(['kind literal_error']);
  });

  it('finds a tag that no discriminator names, and gives each branch the shared properties', () => {
    const branch = (tag, key) => object({ by: { const: tag }, [key]: text }, ['by', key]);
    const schema = object({ note: text }, [], { oneOf: [branch('post', 'town'), branch('phone', 'number')] });
    expect(described(schema).options.map(({ fields }) => Object.keys(fields))).toEqual([
      ['note', 'by', 'town'],
      ['note', 'by', 'number'],
    ]);
    expect(outcome(schema, { by: 'phone' })).toEqual(['number missing']);
  });

  it.each([[{}], [{ oneOf: [{ $ref: '#/components/schemas/Cat' }, { $ref: '#/components/schemas/Dog' }] }]])(
    'chooses among the subtypes of a base class',
    (listed) => {
      const Pet = object({ kind: text }, ['kind'], {
        discriminator: { propertyName: 'kind', mapping: { cat: 'Cat' } },
        ...listed,
      });
      const heir = (own) => ({ allOf: [{ $ref: '#/components/schemas/Pet' }, own] });
      const components = { schemas: { Pet, Cat: heir($defs.Cat), Dog: heir($defs.Dog) } };
      const at = (name) => ({ $ref: `#/components/schemas/${name}`, components });
      expect(tagsOf(described(at('Pet')))).toEqual([
        ['Cat', 'cat'],
        ['Dog', 'Dog'],
      ]);
      expect(Object.keys(described(at('Dog')).fields)).toEqual(['kind', 'tricks']);
    },
  );

  it('nests variants, and lets them recur', () => {
    const choose = (key, ...names) => ({ oneOf: names.map(ref), discriminator: { propertyName: key } });
    const leaf = (sign) => object({ op: { const: 'leaf' }, sign: { const: sign } });
    const schema = {
      ...ref('Sum'),
      $defs: {
        Term: choose('op', 'Sum', 'Leaf'),
        Sum: object({ op: { const: 'sum' }, left: ref('Term') }),
        Leaf: choose('sign', 'Plus', 'Minus'),
        Plus: leaf('+'),
        Minus: leaf('-'),
      },
    };
    expect(described(schema).fields.left.options.map(({ kind }) => kind)).toEqual(['object', 'variant']);
    expect(outcome(schema, { left: { op: 'sum', left: { op: 'leaf', sign: '*' } } })).toEqual([
      'left.left.sign literal_error',
    ]);
  });

  it('takes the branch that keeps what was entered', () => {
    expect(outcome({ anyOf: [object({ a: text }), object({ b: integer })] }, { b: '1' })).toEqual({ b: 1 });
  });

  it('wants exactly one branch of a oneOf only in strict mode', () => {
    const schema = { oneOf: [integer, { type: 'number' }] };
    expect([outcome(schema, 1), outcome(schema, 1, strict), outcome(schema, 1.5, strict)]).toEqual([
      1,
      ['value_error'],
      1.5,
    ]);
  });

  it('does not double its work at each level of a recursive oneOf', () => {
    const schema = { oneOf: ['a', 'b'].map((key) => object({ next: { $ref: '#' } }, [key])) };
    const value = Array.from({ length: 60 }).reduce((next) => ({ a: 1, next }), { a: 1 });
    expect(outcome(schema, value, strict)).toEqual(value);
  });

  it('keeps one object where branches only say what is required', () => {
    const schema = object({ a: text, b: text }, [], { anyOf: [{ required: ['a'] }, { required: ['b'] }] });
    expect(described(schema).kind).toBe('object');
    expect(outcome(schema, { a: '', b: '' })).toEqual(['a missing']);
    expect(outcome(schema, { a: '', b: 'x' })).toEqual({ b: 'x' });
  });
});

describe('lists and objects', () => {
  it.each([
    { prefixItems: [text, integer], items: false },
    { items: [text, integer], additionalItems: false },
  ])('lets the tuple %j end early', (tuple) => {
    const schema = { type: 'array', minItems: 1, ...tuple };
    expect(described(schema).items.map(({ required }) => required)).toEqual([true, false]);
    expect(
      [
        ['a', '2'],
        ['a', ''],
        ['a', 2, 3],
      ].map((input) => outcome(schema, input)),
    ).toEqual([['a', 2], ['a'], ['too_long']]);
  });

  it('compares items once they are read', () => {
    expect(outcome({ type: 'array', items: integer, uniqueItems: true }, ['1', '1.0'])).toEqual(['unique_items']);
    expect(
      outcome({ uniqueItems: true }, [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ]),
    ).toEqual(['unique_items']);
  });

  it('ends on a cyclic item', () => {
    const item = {};
    item.self = item;
    expect(outcome({ uniqueItems: true }, [item])).toEqual(['recursion_loop']);
  });

  it('drops, keeps, reads or refuses other keys', () => {
    const using = (additionalProperties) => outcome(object({ a: text }, [], { additionalProperties }), { z: '1' });
    expect([undefined, true, integer, false].map(using)).toEqual([{}, { z: '1' }, { z: 1 }, ['z extra_forbidden']]);
  });

  it('reads a key by its pattern', () => {
    const schema = { type: 'object', patternProperties: { '^n': integer }, additionalProperties: false };
    expect(described(schema).values.kind).toBe('integer');
    expect([outcome(schema, { n1: '1' }), outcome(schema, { z: 1 })]).toEqual([{ n1: 1 }, ['z extra_forbidden']]);
  });

  it("keeps a closed part of an allOf closed to the other parts' keys", () => {
    const schema = { allOf: [object({ a: text }, [], { additionalProperties: false }), object({ b: text })] };
    expect(outcome(schema, { a: 'x', b: 'y' })).toEqual(['b extra_forbidden']);
  });

  it('offers the fields of a condition, and puts its problems at them', () => {
    const branch = JSON.parse(
      '{ "then": { "properties": { "since": { "type": "string", "format": "date-time" } }, "required": ["since"] } }',
    );
    const schema = object({ age: integer }, ['age'], { if: { properties: { age: { minimum: 18 } } }, ...branch });
    expect(described(schema).fields.since).toMatchObject({ kind: 'dateTime', required: false });
    expect(outcome(schema, { age: '17', since: '' })).toEqual({ age: 17 });
    expect(outcome(schema, { age: '18', since: '' })).toEqual(['since missing']);
    expect(outcome(schema, { age: '18', since: '4.3.2026 9:00' }, german)).toEqual({
      age: 18,
      since: '2026-03-04T09:00',
    });
  });

  it('takes a blank for absent in dependentRequired', () => {
    const schema = object({ card: text, code: text }, [], { dependentRequired: { card: ['code'] } });
    expect([outcome(schema, { card: '', code: '' }), outcome(schema, { card: '1', code: '' })]).toEqual([
      {},
      ['code missing'],
    ]);
  });

  it('is not misled by __proto__ and constructor', () => {
    const inner = JSON.stringify(object({ admin: { type: 'boolean', default: true } }));
    const schema = JSON.parse(
      `{ "properties": { "__proto__": ${inner}, "constructor": { "type": "integer" } }, "required": ["constructor"] }`,
    );
    const input = JSON.parse('{ "__proto__": {}, "constructor": "1" }');
    expect(outcome(schema, {})).toEqual(['constructor missing']);
    for (const value of [outcome(schema, input), v.parse(fromJsonSchema(schema), input)]) {
      expect(Object.entries(value)).toEqual([['constructor', 1]]);
      expect(value.admin).toBeUndefined();
    }
  });
});

import { ATOMS, FORMATS, KEYS, NUMBERS, TEXTS } from './schemas.ts';

const PATTERNED = ['12345', '1234', '12.50', '12.505', '12345.6', '-3', '.', 'abc'];

/** A value that follows a schema with a slip now and then. `random` gives numbers from 0 up to 1. */
export function nearValue(root, start, random, slip = 0.06) {
  const pick = (values) => values[Math.floor(random() * values.length)];
  const often = (good, others) => (random() < 2 * slip ? pick(others) : good);
  const follow = (ref) =>
    ref
      .split('/')
      .slice(1)
      .reduce((part, key) => part[key], root);

  function flatten(schema) {
    if (typeof schema !== 'object') return {};
    const branches = [schema.anyOf, schema.oneOf].filter(Boolean).map(pick);
    const parts = [
      schema.$ref && follow(schema.$ref),
      ...(schema.allOf ?? []),
      ...branches,
      pick([schema.then, schema.else]),
    ];
    const all = [...parts.map(flatten), schema];
    const properties = all.flatMap((part) => part.properties ?? []);
    return Object.assign({}, ...all, {
      properties: properties.length ? Object.assign({}, ...properties) : undefined,
      required: all.flatMap((part) => part.required ?? []),
    });
  }

  function text({ format, pattern, minLength, maxLength }) {
    if (format in FORMATS) return often(FORMATS[format][0], FORMATS[format]);
    if (pattern) {
      const all = [...PATTERNED, ...TEXTS];
      return often(pick(all.filter((one) => new RegExp(pattern, 'u').test(one))) ?? '', all);
    }
    const lengths = [minLength - 1, maxLength + 1, maxLength].filter((length) => length >= 0);
    return minLength || maxLength
      ? often('a'.repeat(minLength || 1), [...TEXTS, ...lengths.map((length) => 'a'.repeat(length))])
      : pick(TEXTS);
  }

  function number({ type, minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf }) {
    const edges = [minimum, maximum, exclusiveMinimum, exclusiveMaximum].filter((edge) => typeof edge === 'number');
    const isOfType = (one) => type !== 'integer' || Number.isInteger(one);
    const good = multipleOf ?? minimum ?? maximum ?? (edges.length ? edges[0] + 1 : pick(NUMBERS.filter(isOfType)));
    return often(good, [...NUMBERS, ...edges.flatMap((edge) => [edge - 1, edge, edge + 1])]);
  }

  function list(schema, depth) {
    const prefix = schema.prefixItems ?? (Array.isArray(schema.items) ? schema.items : []);
    const rest = Array.isArray(schema.items) ? schema.additionalItems : schema.items;
    const length = often(pick([prefix.length || 2, schema.minItems ?? 1]), [0, 1, 2, 3, 4]);
    return Array.from({ length }, (_, index) =>
      make(prefix[index] ?? pick([rest, schema.contains ?? rest]), depth + 1),
    );
  }

  function object({ properties, required = [], additionalProperties, patternProperties = {} }, depth) {
    const named = [...new Set([...Object.keys(properties ?? {}), ...required])];
    const given = named.filter((key) => random() < (required.includes(key) ? 1 - slip : 0.6 / (1 + depth)));
    const extra = random() < (properties ? 2 * slip : 0.8) ? [pick([...KEYS, 'abc', 'abcd'])] : [];
    const schemaAt = (key) =>
      Object.hasOwn(properties ?? {}, key)
        ? properties[key]
        : pick([additionalProperties, ...Object.values(patternProperties)]);
    return Object.fromEntries([...given, ...extra].map((key) => [key, make(schemaAt(key), depth + 1)]));
  }

  function make(given, depth) {
    if (depth > 5 || random() < slip) return pick(ATOMS);
    const schema = flatten(given);
    if ('const' in schema) return schema.const;
    if (schema.enum) return pick(schema.enum);
    const guess = schema.properties ? ['object'] : ['object', 'array', 'string', 'number'];
    const type = pick([schema.type ?? guess, schema.nullable ? 'null' : []].flat());
    const makers = {
      string: text,
      integer: number,
      number,
      array: list,
      object,
      boolean: () => pick([true, false]),
      null: () => null,
    };
    return makers[type](schema, depth);
  }

  return make(start, 0);
}

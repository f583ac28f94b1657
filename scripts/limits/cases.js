// Each case is what must come of it, the work, and its megabytes of heap if that differs from the rest.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { negotiateLocale, readErrors, readResponse, validateRequest } from 'formglot/http';
import { createTranslator, loadCatalogs, objectLoader } from 'formglot/messages';
import { fileLoader } from 'formglot/messages/node';
import { fromJsonSchema } from 'formglot/openapi';
import * as f from 'formglot/schema';
import * as v from 'valibot';
import { BODIES } from './bodies.js';
import { cycle, deepList, deepObject, endless, keyed, listCycle, nested, shared, sharedList, times } from './shapes.js';

const Tree = v.object({ a: f.optional(v.lazy(() => Tree)), b: f.optional(v.lazy(() => Tree)) });
const Plain = v.object({ a: v.optional(v.lazy(() => Plain)), b: v.optional(v.lazy(() => Plain)) });
const Sets = v.lazy(() => v.set(Sets));
const Maps = v.lazy(() => v.map(v.string(), Maps));
const Anything = v.record(v.string(), v.any());
const Grid = f.ndarray({ dtype: 'float64' });
const JSON_TYPE = 'application/json';
const FORM_TYPE = 'application/x-www-form-urlencoded';

/** The last problem's code, and how many there are if there are several. */
const codeOf = (problems) => `${problems.at(-1).code}${problems.length > 1 ? ` of ${problems.length}` : ''}`;

function validate(schema, input, locale) {
  const result = f.validate(schema, input, { locale });
  return result.ok ? 'accepted' : codeOf(result.problems);
}

async function post(schema, type, body) {
  const init = { method: 'POST', headers: { 'content-type': type }, body, duplex: 'half' };
  const result = await validateRequest(new Request('http://localhost/', init), schema);
  return result.ok ? 'accepted' : `${result.response.status} ${result.problems.at(-1).code}`;
}

const read = (body, values = { a: '' }) => codeOf(readErrors(body, { status: 422, values }));

/** A case runs in a folder of its own. */
function loadFile(name, content) {
  writeFileSync(join(process.cwd(), name), content);
  return loadCatalogs(fileLoader(name)).then(() => 'accepted');
}

const deepJson = (depth) => `${'{"a":'.repeat(depth)}{}${'}'.repeat(depth)}`;
const withDefinitions = (count, make) => ({
  $ref: '#/$defs/k0',
  $defs: { ...keyed(count, (at) => make({ $ref: `#/$defs/k${at + 1}` })), [`k${count}`]: { type: 'string' } },
});

function heapAfter(count, work, from) {
  for (let index = from; index < from + count; index++) work(index);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Whether the heap still grows once every cache has had its fill of distinct keys. */
function heapUnder(work) {
  const before = heapAfter(2000, work, 0);
  const grown = heapAfter(20_000, work, 2000) - before;
  return grown < 1_000_000 ? 'bounded' : `grew by ${grown} bytes`;
}

const padded = (index) => `x${index}_`.padEnd(200, 'x');

/** What a field makes of ten million characters. */
const SPELLINGS = [
  [f.number(), 'float_parsing'],
  [f.integer(), 'int_parsing'],
  [f.decimal(), 'decimal_parsing'],
  [f.money({ currency: 'EUR' }), 'money_parsing'],
  [f.percent(), 'percent_parsing'],
  [f.iban(), 'iban_parsing'],
  [f.cardNumber(), 'card_number'],
  [f.int64(), 'int_parsing'],
  [f.float32(), 'float_parsing'],
  [f.complex(), 'complex_str_parsing'],
  [f.date(), 'date_parsing'],
  [f.time(), 'time_parsing'],
  [f.dateTime(), 'datetime_parsing'],
  [f.duration(), 'time_delta_parsing'],
  [f.url(), 'url_parsing'],
];

/** Input that has no end, or none within reach, and the code that refuses it. */
const BOTTOMLESS = [
  ['deep', deepObject, 'recursion_loop'],
  ['cyclic', cycle, 'recursion_loop'],
  ['shared', shared, 'payload_too_large'],
];

/** The heap in which any body is answered. */
const SMALL_SERVER_MB = 128;

export const CASES = {
  ...Object.fromEntries(
    Object.entries(BODIES).map(([name, [expected, schema, make]]) => [
      `body: ${name}`,
      [expected, () => post(schema, JSON_TYPE, JSON.stringify(make())), SMALL_SERVER_MB],
    ]),
  ),

  ...Object.fromEntries(
    SPELLINGS.map(([schema, code]) => [
      `${schema.field.kind}: length`,
      [code, () => validate(schema, '1'.repeat(10_000_000), 'de')],
    ]),
  ),
  'decimal: exponent': ['decimal_parsing', () => validate(f.decimal(), '1e999999999')],

  ...Object.fromEntries(
    BOTTOMLESS.flatMap(([kind, make, code]) => [
      [`validate: ${kind}`, [code, () => validate(Tree, make())]],
      [`coerce: ${kind}`, [code, () => validate(f.coerce(Plain), make())]],
      [`validate: ${kind} under v.message`, [code, () => validate(v.message(Plain, 'No'), make())]],
      [`dump: ${kind}`, [`ValidationError ${code}`, () => f.dump(Tree, make())]],
      [`dump: ${kind} under any`, [`ValidationError ${code}`, () => f.dump(v.any(), make())]],
      [`roundTrip: ${kind}`, [`ValidationError ${code}`, () => f.roundTrip(Tree, make())]],
      [`roundTrip: ${kind} under any`, [`ValidationError ${code}`, () => f.roundTrip(v.any(), make())]],
      [`describe: ${kind} default`, ['left out', () => f.describe(v.optional(v.any(), make())).default ?? 'left out']],
      [`readErrors: ${kind}`, ['request_refused', () => read({ errors: make() })]],
      [`readErrors: ${kind} values`, ['missing', () => read({ detail: [{ type: 'missing', loc: ['z'] }] }, make())]],
      [
        `catalog: ${kind}`,
        [/^CatalogError .* nested more than 32 deep/, () => loadCatalogs(objectLoader({ de: make() }))],
      ],
    ]),
  ),
  'validate: cyclic set': [
    'recursion_loop',
    () => {
      const set = new Set();
      return validate(Sets, set.add(set));
    },
  ],
  'validate: cyclic map': [
    'recursion_loop',
    () => {
      const map = new Map();
      return validate(Maps, map.set('a', map));
    },
  ],
  'coerce: deep lists as sets': ['recursion_loop', () => validate(f.coerce(Sets), deepList())],
  'coerce: cyclic objects as maps': ['recursion_loop', () => validate(f.coerce(Maps), cycle())],
  'validate: deep under an intersection': ['accepted', () => validate(v.intersect([Anything, Anything]), deepObject())],
  'validate: list length': ['too_long', () => validate(f.list(f.integer()), Array(2 ** 32 - 1))],
  'coerce: list length': ['too_long', () => validate(f.coerce(v.array(v.number())), Array(2 ** 32 - 1))],
  'dump: list length': ['ValidationError too_long', () => f.dump(v.any(), Array(2 ** 32 - 1))],
  'validate: keys in a record': ['too_long', () => validate(Anything, keyed(100_001, Number))],
  'validate: length of a key': ['bytes_too_long', () => validate(Anything, { ['k'.repeat(1001)]: 1 })],
  'validate: problems': ['too_many_problems of 10001', () => validate(f.list(f.integer()), Array(100_000).fill('x'))],
  'validate: shared rows': [
    'payload_too_large',
    () => validate(f.list(f.list(f.integer())), Array(100_000).fill(Array(100_000).fill(1))),
  ],

  'describe: recursive schema': ['object', () => f.describe(Tree).kind],
  'describe: endless schema': [
    'object',
    () => {
      const level = (at) => v.object({ [`k${at}`]: v.lazy(() => level(at + 1)) });
      return f.describe(level(0)).kind;
    },
  ],

  'ndarray: cells': ['too_long', () => validate(Grid, Array(1000).fill(Array(1000).fill(0)))],
  'ndarray: claimed shape': ['too_long', () => validate(Grid, { shape: [1e9, 1e9, 0], data: [] })],
  'ndarray: deep': ['recursion_loop', () => validate(Grid, deepList())],
  'ndarray: deep text': ['recursion_loop', () => validate(Grid, '['.repeat(1_000_000))],
  'ndarray: cyclic': ['recursion_loop', () => validate(Grid, listCycle())],
  'ndarray: shared': ['too_long', () => validate(Grid, sharedList())],

  'request: endless JSON': ['413 payload_too_large', () => post(Tree, JSON_TYPE, endless())],
  'request: endless form': ['413 payload_too_large', () => post(Tree, FORM_TYPE, endless())],
  'request: endless upload': ['413 payload_too_large', () => post(Tree, 'multipart/form-data; boundary=b', endless())],
  'request: deep JSON': ['422 recursion_loop', () => post(Tree, JSON_TYPE, deepJson(100_000))],
  'request: deep JSON under any': ['422 recursion_loop', () => post(Anything, JSON_TYPE, deepJson(100_000))],
  'request: deep name': ['422 recursion_loop', () => post(Tree, FORM_TYPE, `a${'[a]'.repeat(300_000)}=1`)],
  'request: fields': ['413 payload_too_large', () => post(Anything, FORM_TYPE, 'a[]=1&'.repeat(100_000))],
  'request: a body full of problems': [
    '422 too_many_problems',
    () => post(f.list(f.list(v.string())), JSON_TYPE, JSON.stringify(Array(5).fill(Array(100_000).fill(1)))),
  ],
  'request: gaps': [
    '413 payload_too_large',
    () => post(v.object({ a: f.list(f.boolean()) }), FORM_TYPE, 'a[999999999]=on'),
  ],
  'request: problems under long keys': [
    '422 too_many_problems',
    () => {
      const Level = nested(100, (part) => v.record(v.string(), part), f.list(f.integer()));
      const body = nested(100, (part) => ({ ['k'.repeat(1000)]: part }), Array(100_000).fill('x'));
      return post(Level, JSON_TYPE, JSON.stringify(body));
    },
  ],
  'Accept-Language: ranges': ['en', () => negotiateLocale(`${'fr,'.repeat(1_000_000)}de`, ['en', 'de'])],

  'response: endless body': [
    'request_refused',
    async () => codeOf(await readResponse(new Response(endless(), { status: 422 }))),
  ],
  'readErrors: deep text': ['request_refused', () => read(deepJson(100_000))],
  'readErrors: cyclic list': ['request_refused', () => read({ errors: listCycle() })],
  'readErrors: shared list': ['request_refused', () => read({ errors: { a: sharedList() } })],
  'readErrors: problems': [
    'too_many_problems of 10001',
    () => read({ detail: times(100_000, (at) => ({ type: 'missing', loc: [`k${at}`] })) }),
  ],

  'catalog: bytes': [/^CatalogError .* larger than 5000000 bytes/, () => loadFile('de.json', ' '.repeat(5_000_001))],
  'catalog: a long key': ['accepted', () => loadFile('de.json', JSON.stringify({ ['a'.repeat(2_000_000)]: 'x' }))],
  'catalog: placeholders': [
    'x',
    () => {
      const holes = '{}'.repeat(400_000);
      const catalogs = { de: { [`No${holes}`]: `x${holes}` } };
      return createTranslator({ catalogs }).translate(f.problem('', { text: 'No' }), { locale: 'de' }).message;
    },
  ],
  'catalog: entries': [
    /^CatalogError .* more than 50000 entries/,
    () => loadFile('de.json', JSON.stringify(keyed(50_001, () => 'x'))),
  ],
  'catalog: deep file': [/^CatalogError .* nested more than 32 deep/, () => loadFile('de.json', deepJson(100_000))],
  'catalog: plural formula': [
    /^CatalogError .* Plural-Forms/,
    () =>
      loadFile(
        'de.po',
        `msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=${'('.repeat(100_000)}n;"\n\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\nmsgstr[1] "d"\n`,
      ),
  ],

  'JSON Schema: depth': [
    /^OpenApiError .*limits.depth/s,
    () => fromJsonSchema(nested(100_000, (items) => ({ type: 'array', items }))),
  ],
  'JSON Schema: chain of $ref': [
    /^OpenApiError .*limits.depth/s,
    () => fromJsonSchema(withDefinitions(20_000, (next) => next)),
  ],
  'JSON Schema: size': [/^OpenApiError .*limits.size/s, () => fromJsonSchema({ enum: times(100_001, Number) })],
  'JSON Schema: $ref expansion': [
    /^OpenApiError .*limits.expansion/s,
    () => fromJsonSchema(withDefinitions(60, (next) => ({ type: 'object', properties: { a: next, b: next } }))),
  ],
  'JSON Schema: cyclic constant': [/^OpenApiError .*limits.depth/s, () => fromJsonSchema({ const: cycle() })],
  'JSON Schema: shared constant': [/^OpenApiError .*limits.size/s, () => fromJsonSchema({ const: shared() })],
  'JSON Schema: deep unique items': [
    'recursion_loop',
    () => validate(fromJsonSchema({ type: 'array', uniqueItems: true }), [deepObject(), deepObject()]),
  ],

  'caches: locales of input': ['bounded', () => heapUnder((at) => validate(f.decimal(), '1,5', `de-x-${at}`))],
  'caches: locales and codes of messages': [
    'bounded',
    () => {
      const { translate } = createTranslator();
      return heapUnder((at) => {
        translate(f.problem('a', { code: 'greater_than', params: { gt: at } }), { locale: `en-x-${at}` });
        translate(f.problem('a', { code: padded(at), text: padded(at) }));
      });
    },
  ],
  'caches: issue types': [
    'bounded',
    () => heapUnder((at) => validate(v.pipe(v.string(), { ...v.check(() => false), type: `${padded(at)}_check` }), '')),
  ],
  'caches: codes of a backend': [
    'bounded',
    () => heapUnder((at) => read({ detail: [{ type: padded(at), loc: [padded(at)], msg: 'No' }] })),
  ],
};

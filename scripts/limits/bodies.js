// The costliest bodies that the default limits let in. Each case is what must come of it, a schema, and the value to post.
import * as f from 'formglot/schema';
import * as v from 'valibot';
import { keyed, nested, times } from './shapes.js';

const options = times(250, (index) => `Option number ${index}`);
const row = (make, count = 10) => v.object(keyed(count, make));
const empties = (count = 100_000) => times(count, () => ({}));
/** Five lists of as many items as are allowed, which is just under a mebibyte. */
const lists = (item, count = 5) => times(count, () => times(99_000, () => item));
const later = v.checkAsync(async (value) => value === 1);
const asyncLists = (item) => v.arrayAsync(v.arrayAsync(item));

const Json = v.lazy(() => AnyJson);
const AnyJson = v.union([v.string(), v.number(), v.record(v.string(), Json), v.array(Json)]);
const Tree = v.object({ rows: v.array(row(() => f.text())), a: v.optional(v.lazy(() => Tree)) });
const Twins = v.union([
  v.object({ rows: v.array(row(() => f.text())) }),
  v.object({ a: v.optional(v.lazy(() => Twins)), b: f.text() }),
]);
const Chain = v.object({ a: v.optional(v.lazy(() => Chain)), rows: v.optional(v.array(f.text())) });
const deepRows = () => nested(100, (a) => ({ rows: empties(3000), a }), { rows: [] });

const TOO_MANY = '422 too_many_problems';
const TOO_MUCH = '422 payload_too_large';

export const BODIES = {
  'empty rows': [
    TOO_MANY,
    v.object({ rows: v.pipe(f.list(row(() => f.text())), v.maxLength(20)) }),
    () => ({ rows: empties() }),
  ],
  'empty rows in plain valibot': [TOO_MANY, v.array(row(() => v.string())), empties],
  'empty rows under v.message': [TOO_MANY, v.message(v.array(row(() => v.string())), 'No'), empties],
  'empty rows that are valid': ['accepted', f.list(row(() => f.optional(f.text(), 'none'), 8)), empties],
  'wide rows that are valid': [TOO_MUCH, f.list(row(() => f.optional(f.text(), 'none'), 200)), empties],
  'wide rows with one problem each': [TOO_MANY, f.list(row((at) => (at ? f.boolean() : f.text()), 80)), empties],
  'rows that are forgiven': ['accepted', f.list(row(() => f.lenient(f.integer(), 0), 8)), empties],
  'rows that fall back': [
    'accepted',
    f.list(
      v.fallback(
        row(() => f.text(), 8),
        {},
      ),
    ),
    empties,
  ],
  'rows at every level': [TOO_MANY, Tree, deepRows],
  'rows in a union at every level': ['422 missing', Twins, deepRows],
  'problems deep down': [TOO_MANY, Chain, () => nested(120, (a) => ({ a }), { rows: empties() })],
  'a schema for each row': [
    TOO_MUCH,
    f.list(v.lazy(() => row(() => v.optional(v.pipe(f.text(), v.minLength(1))), 1))),
    empties,
  ],
  'money built for each key': [
    'accepted',
    f.byKey(() => v.object({ p: f.optional(f.money({ currency: 'EUR' })) })),
    () => keyed(80_000, () => ({})),
  ],
  'defaults that are slow to read': [
    'accepted',
    f.list(row(() => f.optional(f.dateTime({ min: '2020-01-01T00:00' }), '2026-01-01T10:00'), 8)),
    empties,
  ],
  'graphemes of a long text': ['accepted', v.pipe(f.text(), v.minGraphemes(3)), () => 'é'.repeat(500_000)],
  'graphemes of a plain string': ['422 string_too_long', v.pipe(v.string(), v.maxGraphemes(9)), () => 'a'.repeat(1e6)],
  'words of a long text': ['422 too_many_words', v.pipe(f.text(), v.maxWords('en', 9)), () => 'a '.repeat(500_000)],
  'words after a long one': [
    'accepted',
    v.pipe(v.string(), v.minWords('en', 9)),
    () => 'a'.repeat(600_000) + ' a'.repeat(200_000),
  ],
  'junk for a choice': [TOO_MANY, f.list(f.choice(options)), () => times(100_000, () => 'junk')],
  'junk for a picklist': [TOO_MANY, f.list(v.picklist(options)), () => times(100_000, () => 'junk')],
  'junk for a coerced picklist': [TOO_MANY, f.coerce(v.array(v.picklist(options))), () => times(100_000, () => 'junk')],
  'junk for a union of literals': [
    TOO_MUCH,
    f.list(v.union(options.map((one) => v.literal(one)))),
    () => times(100_000, () => 'junk'),
  ],
  'the last of a choice, in capitals': [
    'accepted',
    f.list(f.choice(options)),
    () => times(50_000, () => 'OPTION NUMBER 249'),
  ],
  'the last of a union of literals': [
    'accepted',
    f.list(v.union(options.map((one) => v.literal(one)))),
    () => times(50_000, () => options[249]),
  ],
  'the last of a variant': [
    'accepted',
    f.list(
      v.variant(
        'k',
        options.map((one) => v.object({ k: v.literal(one) })),
      ),
    ),
    () => times(38_000, () => ({ k: options[249] })),
  ],
  'any JSON': ['accepted', Json, () => lists([], 1)],
  'any JSON, too much': [TOO_MUCH, Json, () => lists([], 3)],
  numbers: ['accepted', f.list(f.list(f.decimal())), () => lists(1)],
  'unknown keys': [TOO_MANY, v.strictObject({}), () => keyed(90_000, () => 1)],
  'async checks that pass': [TOO_MUCH, asyncLists(v.pipeAsync(f.integer(), later)), () => lists(1)],
  'async checks of one full list': ['accepted', asyncLists(v.pipeAsync(f.integer(), later)), () => lists(1, 1)],
  'async checks that fail': [TOO_MANY, asyncLists(v.pipeAsync(f.integer(), later)), () => lists(2)],
  'remote checks': [
    TOO_MUCH,
    v.arrayAsync(
      v.pipeAsync(
        f.integer(),
        f.remote(async () => true),
      ),
    ),
    () => lists(1)[0],
  ],
  'async rows': [TOO_MANY, v.arrayAsync(v.objectAsync(keyed(10, () => v.pipeAsync(f.text(), later)))), empties],
  'async defaults': [
    TOO_MUCH,
    v.arrayAsync(v.objectAsync(keyed(3, () => v.pipeAsync(f.optional(f.integer(), 1), later)))),
    empties,
  ],
  'an async record': [
    'accepted',
    v.recordAsync(v.string(), v.pipeAsync(f.integer(), later)),
    () => keyed(90_000, () => 1),
  ],
};

import { toFieldName, valueAt } from '@formglot/schema/path.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createMatcher, type Match, type MatchOptions } from './match-path.ts';
import type { Names } from './paths/create-renamer.ts';
import type { RawPath } from './paths/to-segments.ts';

function matchPath(raw: RawPath, options?: MatchOptions): Match {
  const [match] = createMatcher(options)([raw]);
  if (!match) throw new Error('A path got no match');
  return match;
}

const trip = {
  name: '',
  leadGuest: { fullName: '', home: { zipCode: '' } },
  legs: [{ fare: 1 }, { fare: 2 }],
  notes: undefined,
  quota: { 'api.example.org': 1, 'a/b': 1, 'far west': 1, 'x[0]': 1, 2031: 1, api: 1 },
  scan: new Blob([]),
};

function land(at: string | (string | number)[], values: unknown = trip, names?: Names): string {
  return toFieldName(
    matchPath(typeof at === 'string' ? { name: at } : { path: at, hasLabels: true }, { values, names }).path,
  );
}

describe('spellings', () => {
  test.each([
    ['lead_guest.home.zip_code', 'leadGuest.home.zipCode'],
    ['LeadGuest.FULL-NAME', 'leadGuest.fullName'],
    ['Legs[1].Fare', 'legs.1.fare'],
    ['$.legs[0].fare', 'legs.0.fare'],
    ['#/legs/1/fare', 'legs.1.fare'],
    ['legs_attributes[1].fare', 'legs.1.fare'],
    ['notes', 'notes'],
    ['quota.api.example.org', 'quota["api.example.org"]'],
    ['quota.api\\.example\\.org', 'quota["api.example.org"]'],
    ['quota[api.example.org]', 'quota["api.example.org"]'],
    ['quota["api.example.org"]', 'quota["api.example.org"]'],
    ["$.Quota['api.example.org']", 'quota["api.example.org"]'],
    ['quota.api', 'quota.api'],
    ['quota.x[0]', 'quota["x[0]"]'],
    ['quota.2031', 'quota["2031"]'],
    ['/quota/a~1b', 'quota.a/b'],
    ['/quota/far%20west', 'quota.far west'],
  ])('%s lands on %s', (name, field) => {
    expect(land(name)).toBe(field);
  });

  test('an exact key wins over one that is spelled alike', () => {
    const values = { userId: '', user_id: '' };
    expect(['user_id', 'userId', 'UserID'].map((name) => land(name, values))).toEqual(['user_id', 'userId', 'userId']);
  });

  test("a form that posts Rails' nested attributes gets the errors of the association", () => {
    expect(land('legs[0].fare', { legs_attributes: [{ fare: 1 }] })).toBe('legs_attributes.0.fare');
  });
});

describe('the deepest field or group', () => {
  test.each([
    ['legs.2.fare', 'legs'],
    ['legs[999999999].fare', 'legs'],
    ['legs.fare', 'legs'],
    ['legs[].fare', 'legs'],
    ['legs.length', 'legs'],
    ['legs.0.seat', 'legs.0'],
    ['leadGuest.name', 'leadGuest'],
    ['notes.name', 'notes'],
    ['scan.size', 'scan'],
  ])('%s lands on %s', (name, field) => {
    expect(land(name)).toBe(field);
  });

  test('tells the name that found no field', () => {
    const match = (name: string) => matchPath({ name }, { values: trip });
    expect(match('promo_code')).toEqual({ path: [], unmatched: 'promo_code' });
    expect(match('$.extras[0].__all__')).toEqual({ path: [], unmatched: 'extras.0' });
    expect(match('lead_guest.phone')).toEqual({ path: ['leadGuest'], unmatched: 'phone' });
    expect(match('name.str')).toEqual({ path: ['name'] });
    expect(match('x'.repeat(3000)).unmatched).toHaveLength(121);
  });
});

describe('markers', () => {
  const markers = ['__root__', 'non_field_errors', '__all__', 'base', 'root', '', '$', '#', 'data'];

  test.each(markers)('%j stands for its group, unless it is a field', (marker) => {
    expect(matchPath({ name: marker }, { values: trip })).toEqual({ path: [] });
    expect(matchPath({ path: ['legs', 1, marker] }, { values: trip })).toEqual({ path: ['legs', 1] });
    expect(matchPath({ name: marker }, { values: { [marker]: '' } })).toEqual({ path: [marker] });
    expect(matchPath({ path: ['a', marker] }, { values: { a: { [marker]: '' } } })).toEqual({ path: ['a', marker] });
  });

  test('is not a loose spelling of a field', () => {
    expect(['__root__', '__all__', ''].map((name) => land(name, { root: '', all: '', _: '' }))).toEqual(['', '', '']);
  });

  test('is passed over on the way to a field', () => {
    expect(land(['legs', '__root__', 0, 'fare'])).toBe('legs.0.fare');
    expect(land('/data/attributes/name', { name: '', data: '' })).toBe('name');
    expect(land('data.name', { name: '', data: {} })).toBe('data');
  });
});

describe('unions', () => {
  const values = { ride: { by: 'train', seats: 1, train: { line: '' } }, start: '', date: '' };

  test.each([
    [['ride', 'train', 'seats'], 'ride.seats'],
    [['ride', 'train', 'train', 'line'], 'ride.train.line'],
    [['ride', 'train', 'line'], 'ride.train.line'],
    [['ride', 'train', 'train'], 'ride.train'],
    [['ride', 'ByBus', 'seats'], 'ride.seats'],
    [['ride', 'ByBus', 'route'], 'ride'],
    [['ride', 'function-after[check(), Rail]', 'tagged-union[A,B]', 'fast', 'seats'], 'ride.seats'],
    [['start', 'date'], 'start'],
  ])('%j lands on %s', (path, field) => {
    expect(land(path, values)).toBe(field);
  });

  test('a class name may be spelled like a field, but a capitalised key is the field', () => {
    const contact = { phone: '', area: '' };
    expect(land(['Phone', 'area'], contact)).toBe('area');
    expect(land('Phone.Area', contact)).toBe('phone');
  });

  test('a backend that sends no labels has no key passed over', () => {
    const names = ['ride.driver.seats', 'ride.ByBus.seats', 'ride.train.seats'];
    expect(names.map((name) => land(name, values))).toEqual(['ride', 'ride', 'ride.train']);
    expect(land(['ride', 'driver', 'seats'], values)).toBe('ride.seats');
  });

  test('a label may stand before a row, and a tag may be a number', () => {
    expect(land(['legs', 'list[Leg]', 1, 'fare'])).toBe('legs.1.fare');
    expect(land(['plan', 2, 'size'], { plan: { version: 2, size: '' } })).toBe('plan.size');
  });
});

describe('wrappers', () => {
  test('one unknown key is passed over', () => {
    expect(['trip.name', 'trip[legs][1][fare]'].map((name) => land(name))).toEqual(['name', 'legs.1.fare']);
  });

  const matchAll = (...names: string[]) => createMatcher({ values: trip })(names.map((name) => ({ name })));

  test("holds for a whole body, and its own error is the form's", () => {
    expect(matchAll('trip.name', '$.Trip.notes', 'trip', 'base', 'trip.promo')).toEqual([
      { path: ['name'] },
      { path: ['notes'] },
      { path: [] },
      { path: [] },
      { path: [], unmatched: 'promo' },
    ]);
  });

  test.each(['notes', 'agency.name', 'promo'])('is none beside an error at %s', (other) => {
    expect(matchAll('billing.name', other)[0]).toEqual({ path: [], unmatched: 'billing.name' });
  });

  test("is none for pydantic's paths either, nor beside a field that is named like a marker", () => {
    const match = createMatcher({ values: { name: '', base: '' } });
    const paths = [['billing', 'name'], ['base']];
    expect(match(paths.map((path) => ({ path, hasLabels: true })))).toEqual([
      { path: [], unmatched: 'billing.name' },
      { path: ['base'] },
    ]);
  });

  test('is none where it leads to no field', () => {
    expect(matchAll('billing.vat')).toEqual([{ path: [], unmatched: 'billing.vat' }]);
  });

  test('names settle it either way', () => {
    const match = createMatcher({ values: trip, names: { trip: '', 'billing.name': '' } });
    expect(match([{ name: 'trip.name' }, { name: 'notes' }])).toEqual([{ path: ['name'] }, { path: ['notes'] }]);
    expect(match([{ name: 'billing.name' }])).toEqual([{ path: [] }]);
  });

  test('two unknown keys, or an unknown list, are not', () => {
    expect(['agency.owner.name', 'pets.0.name', '0.name'].map((name) => land(name))).toEqual(['', '', '']);
    expect(land(['pets', 0, 'name'], { name: '', count: 0 })).toBe('');
  });
});

describe('names', () => {
  test.each<[Names, string, string]>([
    [{ plz: 'zipCode' }, 'lead_guest.home.plz', 'leadGuest.home.zipCode'],
    [{ plz: 'leadGuest.home.zipCode' }, 'plz', 'leadGuest.home.zipCode'],
    [{ 'who.label': 'name' }, 'who.label', 'name'],
    [{ 'trip.who': 'leadGuest' }, 'trip.who.full_name', 'leadGuest.fullName'],
    [{ 'hops.*.cost': 'legs.*.fare' }, 'hops[1].cost', 'legs.1.fare'],
    [{ 'hops[*].cost': 'legs[*].fare' }, 'trip.hops.0.cost', 'legs.0.fare'],
    [{ 'hops.*.cost': 'legs.*.fare' }, 'hops.7.cost', 'legs'],
    [{ hops: 'legs', cost: 'fare' }, 'hops.1.cost', 'legs.1.fare'],
    [{ value: ['fare', 'fullName'] }, 'legs.0.value', 'legs.0.fare'],
    [{ value: ['fare', 'fullName'] }, 'leadGuest.value', 'leadGuest.fullName'],
    [{ main: 'api.example.org' }, 'quota.main', 'quota["api.example.org"]'],
    [{ base: 'name' }, 'base', 'name'],
    [{ promo: '' }, 'promo', ''],
  ])('%j takes %s to %j', (names, name, field) => {
    expect(land(name, trip, names)).toBe(field);
  });

  test('come after an exact match and before a loose one', () => {
    expect(land('name', trip, { name: 'notes' })).toBe('name');
    expect(land('Name', trip, { Name: 'notes' })).toBe('notes');
  });

  test('apply only where the target exists', () => {
    expect(land('full_name', { fullName: '' }, { full_name: 'title' })).toBe('fullName');
    expect(land('legs.0.plz', trip, { plz: 'zipCode' })).toBe('legs.0');
  });

  test('take an alias with a dot as one segment', () => {
    expect(land(['leadGuest', 'user.name'], trip, { 'user.name': 'fullName' })).toBe('leadGuest.fullName');
  });
});

test('without values a path is kept as sent, less its signs, and whole names are mapped', () => {
  expect(matchPath({ name: '$.line_items[3].base' })).toEqual({ path: ['line_items', 3, 'base'] });
  expect(matchPath({ path: ['__root__'] })).toEqual({ path: [] });
  expect(matchPath({ name: 'a.4.b' }, { names: { 'a.*.b': 'x.*.y' } })).toEqual({ path: ['x', 4, 'y'] });
  expect(matchPath({ name: 'a.b' }, { names: { b: 'y' } })).toEqual({ path: ['a', 'b'] });
});

describe('bad paths', () => {
  test.each(['__proto__', 'constructor', '__proto__.polluted', 'constructor.prototype', 'toString'])(
    '%s is no field',
    (name) => {
      expect(land(name, { proto: '' }, {})).toBe('');
    },
  );

  test('they are fields where the form has them', () => {
    const values = JSON.parse('{"__proto__": {"constructor": ""}}');
    expect(land('__proto__.constructor', values)).toBe('__proto__.constructor');
  });

  test('a path with endless readings costs a bounded number of look-ups', () => {
    let lookUps = 0;
    const loop: Record<string, unknown> = { kind: 'a' };
    const get = () => {
      lookUps++;
      return loop;
    };
    Object.defineProperty(loop, 'a', { enumerable: true, get });
    expect(matchPath({ path: Array(100_000).fill('a'), hasLabels: true }, { values: loop }).path).toHaveLength(256);
    expect(lookUps).toBeLessThan(5000);

    const match = createMatcher({ values: loop });
    for (let count = 0; count < 1000; count++) match([{ path: Array(250).fill('a'), hasLabels: true }]);
    expect(lookUps).toBeLessThan(200_000);
    expect(match([{ name: 'wrapper.a.kind' }])).toEqual([{ path: ['a', 'kind'] }]);
  });
});

test('any field is found by its own path and name, and any path ends at something that exists', () => {
  const key = fc.oneof(fc.string({ maxLength: 4 }), fc.constantFrom('a', 'a.b', 'base', '0', '__root__', 'A'));
  const path = fc.array(fc.oneof(key, fc.nat(2)), { minLength: 1, maxLength: 5 });
  const nest = (inner: unknown, at: string | number) =>
    typeof at === 'number' ? Array(at + 1).fill(inner) : { [at]: inner };
  fc.assert(
    fc.property(path, path, (own, other) => {
      const values = own.reduceRight<unknown>(nest, 'leaf');
      expect(matchPath({ path: own }, { values })).toEqual({ path: own });
      expect(valueAt(values, matchPath({ path: other }, { values }).path)).toBeDefined();
      const name = toFieldName(own);
      if (!/^#?\//.test(name)) expect(matchPath({ name }, { values })).toEqual({ path: own });
    }),
    { seed: 11, numRuns: 3000 },
  );
});

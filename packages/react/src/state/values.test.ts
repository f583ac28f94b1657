import { moveRows } from '@formglot/schema/move-rows.ts';
import { expect, test, vi } from 'vitest';
import { memoryHost } from '../testing/memory-store.ts';
import { createValues } from './values.ts';

function setUp(defaults) {
  const host = memoryHost(defaults);
  const told = [];
  return { host, told, values: createValues(host, { onValue: (name) => told.push(name), onReading: vi.fn() }) };
}

const typed = (text, more) => ({ text, type: 'text', locale: 'de', ...more });

test('an edit copies its own path, shares the rest, and tells only the names on that path', () => {
  const { values, told } = setUp({ rows: [{ a: 1 }, { a: 2 }], other: {} });
  const before = values.at([]);
  expect(values.edit(['rows', 1, 'a'], { value: 3 })).toBe(true);
  expect(before).toEqual({ rows: [{ a: 1 }, { a: 2 }], other: {} });
  expect(values.at(['rows'])).toEqual([{ a: 1 }, { a: 3 }]);
  expect(values.at(['rows', 0])).toBe(before.rows[0]);
  expect(told.sort()).toEqual(['', 'rows', 'rows.1', 'rows.1.a']);
});

test('first values change nothing that was handed out, are no edit, and are told of later', () => {
  const { values, told, host } = setUp({ group: {} });
  values.seed(['group', 'a'], '');
  const handedOut = values.at(['group']);
  values.seed(['group', 'b'], false);
  expect([handedOut, told]).toEqual([{ a: '' }, []]);
  values.announce();
  expect(told).toEqual(['', 'group', 'group.a', 'group.b']);
  expect(host.held.clean).toEqual(host.held.values);
  expect([values.defaultAt([]), values.initialAt([])]).toEqual([{ group: {} }, { group: { a: '', b: false } }]);
});

test('a field that looks as it did at first has its first value again', () => {
  const { values } = setUp({ count: 5 });
  values.edit(['count'], { value: '6', looksLike: () => false });
  values.edit(['count'], { value: '5', looksLike: (other) => other === 5 });
  expect(values.at(['count'])).toBe(5);
});

test('the host may hold text in place of its meaning, and that follows its row', () => {
  const { values, host } = setUp({ rows: ['1', '2'] });
  values.edit(['rows', 0], { value: '2500', typed: typed('2.500', { echo: { held: '2.500' } }) });
  expect([host.held.values.rows, values.at(['rows'])]).toEqual([
    ['2.500', '2'],
    ['2500', '2'],
  ]);
  host.put(['rows'], ['2', '2.500']);
  values.move(moveRows(['rows'], [1, 0]));
  values.reorder(['rows'], [1, 0]);
  expect([values.at(['rows']), values.typedAt('rows.1').text]).toEqual([['2', '2500'], '2.500']);
});

test('typed text is forgotten when its value changes', () => {
  const { values, host } = setUp({});
  values.edit(['price'], { value: '1.5', typed: typed('1,5') });
  host.put(['price'], '2');
  expect(values.follow([])).toBe(true);
  expect(values.typedAt('price')).toBeUndefined();
});

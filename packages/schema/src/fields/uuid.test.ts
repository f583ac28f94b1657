import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { uuid } from './uuid.ts';

const ID = '3f2b8c1e-7d4a-4e9b-a1c5-0d6e8f7a9b2c';

test.each([ID.toUpperCase(), ID.replaceAll('-', ''), `{${ID}}`, `urn:uuid:${ID}`, ` ${ID}\u200e`])(
  'reads %j unless strict',
  (input) => {
    expect(reading(uuid({ version: 4 }), input)).toBe(ID);
    expect(reading(uuid({ strict: true }), input)).toEqual({ code: 'uuid_parsing' });
  },
);

test.each([ID.slice(1), `${ID}0`, `{${ID}`, ID.replace('-', ''), ID.replace('f', 'g')])('refuses %s', (input) => {
  expect(reading(uuid(), input)).toEqual({ code: 'uuid_parsing' });
});

test('a version needs the standard variant too', () => {
  const otherVariant = ID.replace('-a1', '-c1');
  expect(reading(uuid(), otherVariant)).toBe(otherVariant);
  expect(reading(uuid({ version: 4 }), otherVariant)).toEqual({ code: 'uuid_version', expected_version: 4 });
  expect(reading(uuid({ version: 7 }), ID)).toEqual({ code: 'uuid_version', expected_version: 7 });
});

test('refuses what is no text, and a version that does not exist', () => {
  expect(reading(uuid(), 5)).toEqual({ code: 'uuid_type' });
  expect(() => uuid({ version: 9 })).toThrow(expect.objectContaining({ code: 'invalid_option' }));
});

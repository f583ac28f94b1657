import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { ipInterface } from './ip-interface.ts';

test.each([
  '192.0.2.7/0',
  '192.0.2.7/32',
  '192.0.2.7',
  '192.0.2.7/255.255.254.0',
  '192.0.2.7/0.0.0.255',
  '2001:DB8::7/128',
])('keeps %s', (text) => {
  expect(reading(ipInterface(), text)).toBe(text);
});

test.each([
  '192.0.2.7/',
  '192.0.2.7/40',
  '192.0.2.7/8/8',
  '192.0.2.7/255.0.255.0',
  '2001:db8::7/129',
  '2001:db8::7/255.0.0.0',
  '/8',
])('refuses %s', (input) => {
  expect(reading(ipInterface(), input)).toEqual({ code: 'ip_any_interface' });
});

test('keeps to a version', () => {
  expect(reading(ipInterface({ version: 6 }), '192.0.2.7/8')).toEqual({ code: 'ip_v6_interface' });
  expect(() => ipInterface({ version: '4' })).toThrow(expect.objectContaining({ code: 'invalid_option' }));
});

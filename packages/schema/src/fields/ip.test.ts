import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { ip } from './ip.ts';

test.each([
  [{}, ' １９２。０。２。７ ', '192.0.2.7'],
  [{}, '2001:0DB8:0::7', '2001:0DB8:0::7'],
  [{}, 'fe80::7%eth0', 'fe80::7%eth0'],
  [{}, '192.0.2.07', { code: 'ip_any_address' }],
  [{}, '192.0.2.7/24', { code: 'ip_any_address' }],
  [{}, 7, { code: 'ip_any_address' }],
  [{ version: 4 }, '2001:db8::7', { code: 'ip_v4_address' }],
  [{ version: 6 }, '192.0.2.7', { code: 'ip_v6_address' }],
  [{ version: 6 }, '::ffff:192.0.2.7', '::ffff:192.0.2.7'],
  [{ strict: true }, ' 192.0.2.7', { code: 'ip_any_address' }],
])('with %j reads %j', (options, input, expected) => {
  expect(reading(ip(options), input)).toEqual(expected);
});

test('another version is misuse', () => {
  expect(() => ip({ version: 5 })).toThrow(expect.objectContaining({ code: 'invalid_option' }));
});

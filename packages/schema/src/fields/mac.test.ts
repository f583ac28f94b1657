import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { mac } from './mac.ts';

test.each(['00:00:5e:00:53:Af', '00-00-5E-00-53-AF', '0000.5e00.53af', '00005E0053AF', '02:00:5e:10:00:00:00:01'])(
  'keeps %s',
  (address) => {
    expect(reading(mac(), address, { strict: true })).toBe(address);
  },
);

test.each([
  '00:00:5e:00:53',
  '00:00:5e:00:53:af:01',
  '00:00-5e:00:53:af',
  '0:0:5e:0:53:af',
  '00:00:5g:00:53:af',
  123456789012,
])('refuses %j', (input) => {
  expect(reading(mac(), input)).toEqual({ code: 'mac_address' });
});

test('drops the spaces around it unless strict', () => {
  expect(reading(mac(), ' 0000.5e00.53af ')).toBe('0000.5e00.53af');
  expect(reading(mac({ strict: true }), ' 0000.5e00.53af ')).toEqual({ code: 'mac_address' });
});

import { isIP } from 'node:net';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ipVersion } from './ip-version.ts';

test('agrees with Node on addresses, and on addresses with one slip', () => {
  const addresses = fc.oneof(fc.ipV4(), fc.ipV4Extended(), fc.ipV6());
  const slips = fc.constantFrom('', ':', '::', '.', '0', 'f', 'g', ' ');
  fc.assert(
    fc.property(addresses, fc.nat(40), fc.nat(1), slips, (address, at, cut, slip) => {
      for (const text of [address, address.slice(0, at) + slip + address.slice(at + cut)]) {
        expect(ipVersion(text) ?? 0, text).toBe(isIP(text));
      }
    }),
    { seed: 12, numRuns: 3000 },
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countGraphemes } from './count-graphemes.ts';

test('counting in slices agrees with counting the whole', () => {
  const piece = fc.constantFrom('a', 'é', '\r', '\n', '👍', '🏽', '\u200d', '🇩', '🇪', 'ᄒ', 'ᅡ', '\u0301'.repeat(150));
  fc.assert(
    fc.property(fc.array(fc.tuple(piece, fc.constantFrom(1, 1, 2, 301)), { maxLength: 12 }), (runs) => {
      const text = runs.map(([part, times]) => part.repeat(part.length > 2 ? 2 : times)).join('');
      expect(countGraphemes(text)).toBe([...new Intl.Segmenter().segment(text)].length);
    }),
    { seed: 5, numRuns: 300 },
  );
});

test('counting stops soon after there is enough', () => {
  const count = countGraphemes('é'.repeat(100_000), 10);
  expect(count).toBeGreaterThan(10);
  expect(count).toBeLessThan(1000);
});

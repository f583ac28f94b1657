import { expectTypeOf, test } from 'vitest';
import type { Code, CustomCodes, Messages } from './index.ts';
import type { EVERY_CODE } from './testing/every-code.ts';

test('the list that the tests walk has every code', () => {
  expectTypeOf<(typeof EVERY_CODE)[number]>().toEqualTypeOf<Exclude<Code, keyof CustomCodes>>();
});

test("a message gets its code's parameters", () => {
  const messages: Messages = {
    too_short: ({ min_length }) => `${expectTypeOf(min_length).toBeNumber()}`,
    // @ts-expect-error: there is no such code
    too_tiny: '',
  };
  expectTypeOf(messages).toExtend<Messages>();
});

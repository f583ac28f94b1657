import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { validate } from '../validate.ts';

const said = ({ type, received, message }) => `${type} ${received} ${message}`;
const ACTIONS = [
  ...[v.graphemes, v.minGraphemes, v.maxGraphemes, v.notGraphemes].map((make) => (limit) => make(limit, said)),
  ...[v.words, v.minWords, v.maxWords, v.notWords].map((make) => (limit) => make('en', limit, said)),
];

function expectAsValibot(action, text) {
  const schema = v.pipe(v.string(), action);
  expect(validate(schema, text).problems?.[0].text).toBe(v.safeParse(schema, text).issues?.[0].message);
}

test('the verdicts and issues are those of valibot', () => {
  for (const make of ACTIONS) for (const text of ['', 'a', 'é👨‍👩‍👧', 'a b', 'a b c']) expectAsValibot(make(2), text);
});

test('a text of many slices has the same count', () => {
  const pieces = [
    'a',
    ' ',
    "can't",
    '3.14',
    '.',
    '👨‍👩‍👧',
    '🇩🇪',
    '\r\n',
    'é',
    '今日は晴れです。',
    'สวัสดีครับ ',
    'x'.repeat(700),
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 200, size: 'max' });
  const property = fc.property(texts, (parts) => expectAsValibot(v.maxWords('en', 0, said), parts.join('')));
  fc.assert(property, { seed: 7, numRuns: 100 });
});

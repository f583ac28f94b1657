import { problem } from '@formglot/schema';
import { expect, test } from 'vitest';
import { passwordsIn, withoutPasswords } from './passwords.ts';
import { told } from './testing/told.ts';

test('passwords are found by their keys, at any depth', () => {
  const values = { secretary: 'Mira', newPassword: 'a', users: [{ pwd: 'b', passport: 'X1', pin: '' }] };
  expect(passwordsIn(values)).toEqual(['a', 'b']);
});

test.each([
  ['hunter(2)*', 'You used hunter(2)* before', true],
  [' hunter2 ', 'You used "hunter2" before', true],
  ['say "hi"', String.raw`Got { word: "say \"hi\"" }`, true],
  ['p@ss word', 'Sent password=p%40ss+word', true],
  ['p&ss<word', 'Refused p&amp;ss&lt;word', true],
  ['ab', 'Too short: `ab`', true],
  ['ab', 'Try a longer one, about ten letters', false],
  ['  ', 'Try a longer one', false],
])('with the password %j, %j is hidden: %s', (password, text, isHidden) => {
  const [{ text: shown }] = withoutPasswords([problem('word', { text })], [password]);
  expect(shown).toBe(isHidden ? undefined : text);
});

test('no reading of a body holds a password, wherever it is said', () => {
  const values = { name: 'Mira', password: 'quill-lane-44' };
  expect(told({ errors: { name: ['Mira may not use quill-lane-44'] } }, values)).toEqual(['name value_error']);
  expect(told({ message: 'Nobody may use quill-lane-44' }, values, 403)).toEqual(['* forbidden']);
  const detail = [
    { type: 'reused', loc: ['body', 'password'], msg: 'Reused', ctx: { old: 'quill-lane-44', times: 2 } },
  ];
  expect(told({ detail }, values)).toEqual(['password reused {"times":2} "Reused"']);
});

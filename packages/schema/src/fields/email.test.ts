import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { email } from './email.ts';

test.each(["d'arcy+news@mail.example.org", 'Zoë@Köln.example', '用户@例子.广告', 'राम@उदाहरण.भारत', 'a@b.xn--p1ai'])(
  'takes %s',
  (address) => {
    expect(reading(email(), address, { strict: true })).toBe(address);
  },
);

test.each([
  'a',
  'a@b',
  '@b.org',
  'a b@c.org',
  '.a@b.org',
  'a.@b.org',
  'a..b@c.org',
  'a@-b.org',
  'a@b-.org',
  'a@b..org',
  'a@b.org.',
  'a@b,org',
  'a@1.2.3.44',
  'a@b.org, c@d.org',
  'a@b.org\nc',
  `${'a'.repeat(65)}@b.org`,
  5,
])('refuses %j', (input) => {
  expect(reading(email(), input)).toEqual({ code: 'email_parsing' });
});

test.each([" d'arcy@b.org\u200e", 'd’arcy@b.org', "ｄ'arcy＠b。org"])('tidies %j unless strict', (input) => {
  expect(reading(email(), input)).toBe("d'arcy@b.org");
  expect(reading(email({ strict: true }), input)).toEqual({ code: 'email_parsing' });
});

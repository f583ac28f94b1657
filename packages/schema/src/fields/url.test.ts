import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { url } from './url.ts';

test.each([
  'https://example.org',
  'HTTP://Example.org:8080/A/../b?q=%20#top',
  'https://köln.example/東京。',
  'https://user:pass@example.org.',
  'https://example.org/@name?next=https://example.net',
  'http://localhost:3000',
  'http://192.0.2.7/',
  'http://[2001:db8::7]:80',
])('keeps %s', (address) => {
  expect([reading(url(), address), reading(url(), address, { strict: true })]).toEqual([address, address]);
});

test.each([
  '/path',
  '//example.org',
  'https://',
  'https:example.org',
  'https:/example.org',
  'https:///example.org',
  'https://https://example.org',
  'https://example.org/a b',
  'https://exam\nple.org',
  'https://example.org\\path',
  'https://example..org',
  'https://example,org',
  'https://-example.org',
  'https://example.org:70000',
  'http://7',
  'http://192.0.2.07',
  'http://[1:2]',
])('refuses %j', (input) => {
  expect(reading(url(), input)).toEqual({ code: 'url_parsing' });
});

test('says that a bare host lacks its scheme', () => {
  expect(reading(url(), 'example.org')).toEqual({ code: 'url_parsing', reason: 'schemeless' });
});

test('other schemes are refused unless listed', () => {
  expect(reading(url(), 'ftp://example.org')).toEqual({ code: 'url_scheme', expected_schemes: ['http', 'https'] });
  const other = url({ schemes: ['MAILTO', 'postgres', 'file'] });
  for (const address of ['mailto:a@example.org', 'postgres://db.example/main', 'file:///notes.txt']) {
    expect(reading(other, address)).toBe(address);
  }
  for (const input of ['mailto:', 'postgres://']) expect(reading(other, input)).toEqual({ code: 'url_parsing' });
  expect(reading(other, 'https://example.org')).toMatchObject({ code: 'url_scheme' });
});

test.each([' https://example.org/Ａ\u200e', 'ｈｔｔｐｓ：／／example。org／Ａ'])('tidies %j unless strict', (input) => {
  expect(reading(url(), input)).toBe('https://example.org/Ａ');
  expect(reading(url({ strict: true }), input)).toEqual({ code: 'url_parsing' });
});

test('takes text of up to 8000 characters', () => {
  const address = 'https://example.org/'.padEnd(8000, 'a');
  expect([address, `${address}a`, 5].map((input) => reading(url(), input))).toEqual([
    address,
    { code: 'url_parsing' },
    { code: 'url_type' },
  ]);
});

test.each([{ schemes: [] }, { schemes: ['https:'] }, { schemes: 'https' }])('%j is misuse', (options) => {
  expect(() => url(options)).toThrow(expect.objectContaining({ code: 'invalid_option' }));
});

import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { decode } from './decode.ts';

const TEXT = 'taken,„Größe“ – 5 €\nmissing,Pflicht\n';

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
  'reads %s, with a byte-order mark or without',
  (encoding) => {
    for (const addBOM of [true, false]) expect(decode(iconv.encode(TEXT, encoding, { addBOM }), {})).toBe(TEXT);
  },
);

test.each(['\r\n', '\r', '\r\r\n'])('reads %j as one line end', (end) => {
  expect(decode(Buffer.from(TEXT.replaceAll('\n', end)), {})).toBe(TEXT);
});

test('takes the code page from the caller, else from the file, and neither for UTF-8', () => {
  const bytes = iconv.encode('Wpisz dłuższą', 'iso-8859-2');
  expect(decode(bytes, { encoding: 'iso-8859-2', declared: 'koi8-r' })).toBe('Wpisz dłuższą');
  expect(decode(bytes, { declared: 'ISO-8859-2' })).toBe('Wpisz dłuższą');
  expect(decode(iconv.encode(TEXT, 'windows-1252'), { declared: 'ISO-8859-1' })).toBe(TEXT);
  expect(decode(Buffer.from(TEXT), { encoding: 'windows-1251' })).toBe(TEXT);
});

test.each([
  ['de', 'windows-1252', TEXT],
  ['pl', 'windows-1250', 'Wpisz dłuższą wartość'],
  ['ru', 'windows-1251', 'Заполните «это» поле'],
  ['tr', 'windows-1254', 'İçerik boş olmamalı'],
  ['el', 'windows-1253', 'Συμπληρώστε το πεδίο'],
  ['ar', 'windows-1256', 'أدخل عددًا، مثل 5'],
  ['ja', 'cp932', '「名前」を入力してください。'],
  ['zh-TW', 'cp950', '請輸入文字'],
])("infers Windows' code page for %s, and says so", (locale, encoding, text) => {
  const onWarning = vi.fn();
  expect(decode(iconv.encode(text, encoding), { locale, declared: 'UTF-8', onWarning })).toBe(text);
  expect(onWarning).toHaveBeenCalledWith(expect.stringContaining(encoding));
});

test.each([
  [undefined, 'windows-1252', 'Größe'],
  ['de', 'macintosh', 'Größe'],
  ['de', 'cp850', 'Höchstens'],
  ['de', 'windows-1251', 'Заполните'],
  ['pl', 'iso-8859-2', 'Wartość'],
  ['ru', 'koi8-r', 'Заполните поле'],
])('does not guess at %s in %s', (locale, encoding, text) => {
  const refusal = expect.objectContaining({ line: 2, reason: expect.stringMatching(/not UTF-8.*--encoding/) });
  expect(() => decode(iconv.encode(`a,b\nc,${text}`, encoding), { locale })).toThrow(refusal);
});

test('refuses damage, and an encoding that does not exist', () => {
  const stray = Buffer.concat([Buffer.from('\ufeffa,ö\nb,'), Buffer.of(0xf6)]);
  expect(() => decode(stray, { locale: 'de' })).toThrow(expect.objectContaining({ line: 2 }));
  expect(() => decode(Buffer.of(0x61, 0xf6), { encoding: 'ansi' })).toThrow('"ansi" is no encoding');
});

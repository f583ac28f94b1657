import { expect, test } from 'vitest';
import de from '../../locales/de.json';
import { toCatalog } from '../loading/to-catalog.ts';
import { createTranslator } from '../translator.ts';
import { translatePydanticErrors } from './translate-pydantic-errors.ts';

async function msgOf(error, translations = {}, locale = 'de') {
  const translator = createTranslator({ catalogs: { de: toCatalog(translations) } });
  const [{ msg }] = await translatePydanticErrors([{ loc: ['body', 'city'], ...error }], { locale, translator });
  return msg;
}

test('keeps the shape and the input, and changes only msg', async () => {
  const errors = [
    {
      type: 'string_too_short',
      loc: ['body', 'a', 0],
      msg: 'String should have at least 3 characters',
      input: 'x',
      ctx: { min_length: 3 },
      url: 'u',
    },
    { loc: ['b'], msg: 'field required', type: 'value_error.missing' },
    null,
  ];
  const before = JSON.stringify(errors);
  const after = JSON.stringify(await translatePydanticErrors(errors, { locale: 'de_DE' }));
  expect(after).toBe(
    before.replace(errors[0].msg, 'Bitte mindestens 3 Zeichen eingeben').replace('field required', de.missing),
  );
  expect(JSON.stringify(errors)).toBe(before);
});

test.each([
  [{ type: 'value_error.number.not_gt', msg: 'over', ctx: { limit_value: 1500 } }, '1.500'],
  [{ type: 'enum', msg: 'one of', ctx: { expected: `'a', "it's" or 3` } }, "a, it's oder 3"],
  [{ type: 'too_short', msg: 'items', input: 'x', ctx: { min_length: 2 } }, '2 Zeichen'],
  [{ type: 'date_from_datetime_parsing', msg: 'date', ctx: { error: 'short' } }, '2030-12-31'],
  [{ type: 'value_error', msg: 'value is not a valid email address: no @' }, 'name@example.com'],
  [{ type: 'is_instance_of', msg: 'Input should be an instance of A' }, de.value_error],
])('uses the shipped catalog for %j', async (error, expected) => {
  expect(await msgOf(error)).toContain(expected);
});

test.each([
  [
    { type: 'value_error.any_str.min_length', msg: 'm', ctx: { limit_value: 4, kind: 'Text' } },
    { 'value_error.any_str.min_length': '{1}: {0}' },
    'Text: 4',
  ],
  [{ type: 'value_error.own', msg: 'm', ctx: { a: 1, b: 2 } }, { value_error: { own: '{b} {0}' } }, '2 1'],
  [{ type: 'type_error.none.not_allowed', msg: 'm' }, { 'type_error.none.not_allowed': 'Nie leer' }, 'Nie leer'],
  [
    { type: 'too_long', msg: 'List should have at most 2 items after validation, not 5' },
    { too_long: '{actual_length} > {max_length}' },
    '5 > 2',
  ],
  [{ type: 'value_error', msg: 'Value error, Closed' }, { Closed: 'Zu', 'Value error, {}': 'Fehler: {}' }, 'Zu'],
  [{ type: 'value_error', msg: 'Value error, Closed' }, { 'Value error, Closed': 'Zu' }, 'Zu'],
  [{ type: 'value_error', msg: 'Value error, Closed' }, { 'Value error, {}': 'Fehler: {}' }, 'Fehler: Closed'],
  [{ type: 'missing', msg: 'Field required' }, { missing: '{field} fehlt', labels: { city: 'Ort' } }, 'Ort fehlt'],
])("uses the app's catalog for %j", async (error, translations, expected) => {
  expect(await msgOf(error, translations)).toBe(expected);
});

test('leaves a message that no catalog has', async () => {
  expect(await msgOf({ type: 'value_error', msg: 'Value error, Closed' })).toBe('Value error, Closed');
  expect(await msgOf({ type: 'constructor', msg: 'Own words' })).toBe('Own words');
  expect(await msgOf({ type: 'missing', msg: 'Field required' }, {}, 'yo')).toBe('Field required');
});

test('refuses what is no list', async () => {
  await expect(translatePydanticErrors({ detail: [] }, { locale: 'de' })).rejects.toThrow('takes a list');
});

import * as f from '@formglot/schema';
import { LOCALES } from '@formglot/schema/testing/locales.ts';
import { reading } from '@formglot/schema/testing/reading.ts';
import { expect, test } from 'vitest';
import { exampleFor } from './format-param.ts';

const FIELDS = {
  float_parsing: f.number(),
  finite_number: f.number(),
  decimal_parsing: f.decimal(),
  int_parsing: f.integer(),
  money_parsing: f.money({ currency: 'EUR' }),
  percent_parsing: f.percent(),
  iban_parsing: f.iban(),
  complex_str_parsing: f.complex(),
  date_parsing: f.date(),
  time_parsing: f.time(),
  datetime_parsing: f.dateTime(),
  time_delta_parsing: f.duration(),
  email_parsing: f.email(),
  url_parsing: f.url(),
  uuid_parsing: f.uuid(),
  mac_address: f.mac(),
  ip_any_address: f.ip(),
  ip_v4_address: f.ip({ version: 4 }),
  ip_v6_address: f.ip({ version: 6 }),
  ip_any_interface: f.ipInterface(),
  ip_v4_interface: f.ipInterface({ version: 4 }),
  ip_v6_interface: f.ipInterface({ version: 6 }),
};

test.each([...LOCALES, 'ky', 'mt', 'ug', 'qaa'])(
  'each example in %s is read by its field as the value it shows',
  (locale) => {
    for (const [code, schema] of Object.entries(FIELDS)) {
      const wanted = f.validate(schema, exampleFor(code, undefined));
      const example = exampleFor(code, locale) ?? '';
      expect(wanted.ok, code).toBe(true);
      expect(reading(schema, example, { locale }), example).toEqual(wanted.value);
      expect(reading(schema, schema.field.spelling?.read(example, locale) ?? example), example).toEqual(wanted.value);
    }
  },
);

test('the Kyrgyz example names its month, so that any day written like it is read', () => {
  const example = exampleFor('date_parsing', 'ky')?.replace('31', '5');
  expect(reading(f.date(), example, { locale: 'ky' })).toBe('2030-12-05');
});

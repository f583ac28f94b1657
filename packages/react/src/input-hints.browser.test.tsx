import * as f from '@formglot/schema';
import { phone } from '@formglot/schema/phone.ts';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { Field } from './index.ts';
import { expectErrors, fill, input, messageAt, mountForm, submit } from './testing/mount.tsx';
import { mountAuto } from './testing/mount-auto.tsx';

const schema = v.object({
  price: f.money({ currency: 'EUR', min: 0 }),
  rate: v.pipe(f.percent(), v.minValue(0)),
  account: f.iban(),
  card: f.cardNumber(),
  mobile: f.optional(phone({ country: 'DE' })),
  note: f.text({ multiline: true, trim: false }),
});
const NAMES = Object.keys(schema.entries);
const WIRE = {
  price: '1234.50',
  rate: 12.5,
  account: 'DE89370400440532013000',
  card: '4242424242424242',
  mobile: '+4930901820',
  note: '  a\nb',
};

const mountFields = (options) =>
  mountForm({ schema, ...options }, (form) => NAMES.map((name) => <Field key={name} form={form} name={name} />));
const attributesOf = (name) => [
  input(name).type,
  ...['inputmode', 'autocomplete', 'dir'].map((attribute) => input(name).getAttribute(attribute)),
];

test.each([
  ['Field', mountFields],
  ['AutoFields', () => mountAuto(schema)],
])('%s gives each field the input that it asks for', (_, mount) => {
  mount();
  expect(NAMES.map(attributesOf)).toEqual([
    ['text', 'decimal', 'transaction-amount', 'ltr'],
    ['text', 'decimal', 'off', 'ltr'],
    ['text', null, 'off', 'ltr'],
    ['text', 'numeric', 'cc-number', 'ltr'],
    ['tel', 'tel', 'tel', 'ltr'],
    ['textarea', null, null, null],
  ]);
});

test("an app's own props win", () => {
  mountForm({ schema }, (form) => (
    <Field form={form} name="mobile" type="text" inputMode="numeric" autoComplete="work tel" dir="auto" />
  ));
  expect(attributesOf('mobile')).toEqual(['text', 'numeric', 'work tel', 'auto']);
});

test('what is typed is sent in wire format', async () => {
  const { sent } = mountFields({ lng: 'de' });
  const typed = ['1.234,50 €', '12,5 %', 'de89 3704 0044 0532 0130 00', '4242-4242-4242-4242', '030 901820', '  a\nb'];
  for (const [at, name] of NAMES.entries()) await fill(name, typed[at]);
  await submit();
  await sent(WIRE);
});

test('wire values are shown as people write them', async () => {
  const { sent } = mountFields({ lng: 'de', defaultValues: WIRE });
  await expect
    .poll(() => NAMES.map((name) => input(name).value))
    .toEqual(['1234,50', '12,5', 'DE89 3704 0044 0532 0130 00', '4242 4242 4242 4242', '+49 30 901820', '  a\nb']);
  await submit();
  await sent(WIRE);
});

test('a refusal keeps its reason, and the text stays as it was typed', async () => {
  mountFields({ lng: 'ru', defaultValues: WIRE });
  await fill('price', '5 долларов США');
  await fill('account', 'DE89 3704');
  await fill('mobile', '030 901820 x12');
  await submit();
  await expectErrors({ price: 'money_currency', account: 'iban_length', mobile: 'phone_extension' });
  expect(input('price').value).toBe('5 долларов США');
});

test("the example of an amount has the currency's decimals", async () => {
  mountAuto(v.object({ euros: f.money({ currency: 'EUR' }), yen: f.money({ currency: 'JPY' }) }));
  await fill('euros', 'much');
  await fill('yen', 'much');
  await submit();
  await expect.poll(() => messageAt('euros')).toContain('Enter an amount, like 1,234.50');
  expect(messageAt('yen')).toContain('Enter an amount, like 12');
});

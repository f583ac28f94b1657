import { fromJsonSchema } from '@formglot/openapi';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { expectErrors, fill, input, one, submit } from '../testing/mount.tsx';
import { all, mountAuto, names, press, texts } from '../testing/mount-auto.tsx';

const object = (properties, more) => ({ type: 'object', properties, required: Object.keys(properties), ...more });
const mount = (properties, more) => mountAuto(fromJsonSchema(object(properties, more)));
const TEXT_OR_COUNT = { anyOf: [{ type: 'string' }, { type: 'integer' }] };
const choose = (index, nth = 0) => userEvent.selectOptions(all('[data-control=branch] select')[nth], `${index}`);

test("a list's own keywords still hold around rows with chosen branches", async () => {
  const { sends } = mount({ ids: { type: 'array', items: TEXT_OR_COUNT, minItems: 2, uniqueItems: true } });
  for (const name of names()) await fill(name, '1');
  await submit();
  await expectErrors({ ids: 'unique_items' });
  await choose(1, 1);
  await fill('ids.1', 'x');
  await expectErrors({ 'ids.1': 'int_parsing' });
  await fill('ids.1', '1');
  await sends({ ids: ['1', 1] });
});

test("a tuple's item has its chosen branch, and its last blanks are left out", async () => {
  const { sends } = mount({ pair: { type: 'array', prefixItems: [TEXT_OR_COUNT, { type: 'string' }], minItems: 1 } });
  await choose(1);
  await fill('pair.0', '5');
  await sends({ pair: [5] });
});

test('a free-form object with a limit refuses a blank key and broken JSON', async () => {
  const { sends } = mount({ meta: { type: 'object', minProperties: 1 } });
  await userEvent.fill(one('textarea'), '[1');
  await submit();
  await expect.poll(() => texts('[data-part=error]')).toEqual(['Fill in this field', 'Send well-formed JSON']);
  await userEvent.fill(one('[data-control=key] input'), 'a');
  await fill('meta.a', 'null');
  await sends({ meta: { a: null } });
  await press('Meta (item 1): Remove');
  await submit();
  await expectErrors({ meta: 'too_short' });
});

test('titled constants are the captions of their choices', async () => {
  const size = {
    oneOf: [
      { const: 1, title: 'Small' },
      { const: 2, title: 'Large' },
    ],
  };
  const { sends } = mount({ size, sizes: { type: 'array', items: size } });
  expect(texts('option, [data-control=choices] label')).toEqual(['Choose…', 'Small', 'Large', 'Small', 'Large']);
  await userEvent.selectOptions(input('size'), 'Large');
  await userEvent.click(input('sizes'));
  await sends({ size: 2, sizes: [1] });
});

test('a required field starts with its default, and may not be cleared', async () => {
  mount({ count: { type: 'integer', default: 3 } });
  expect([input('count').value, input('count').placeholder]).toEqual(['3', '']);
  await fill('count', '');
  await submit();
  await expectErrors({ count: 'missing' });
});

test('a condition, and a reference to the whole schema', async () => {
  const properties = { gift: { type: 'boolean' }, note: { type: 'string' }, next: { $ref: '#' } };
  const schema = JSON.parse('{"if": {"properties": {"gift": {"const": true}}}, "then": {"required": ["note"]}}');
  const { sends } = mount(properties, { ...schema, required: ['gift'] });
  await press('Next: Add');
  await userEvent.click(input('next.gift'));
  await submit();
  await expectErrors({ 'next.note': 'missing' });
  await fill('next.note', 'Hi');
  await sends({ gift: false, next: { gift: true, note: 'Hi' } });
});

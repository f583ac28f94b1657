// How a generated form reads: descriptions, choosers, and long groups.
import { fromJsonSchema } from '@formglot/openapi';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectErrors, fill, input, one, refusal, submit } from '../testing/mount.tsx';
import { all, mountAuto, texts } from '../testing/mount-auto.tsx';

const TEXT = { type: 'string' };
const object = (properties, required = []) => ({ type: 'object', properties, required });
const mount = (properties, required, ...more) => mountAuto(fromJsonSchema(object(properties, required)), ...more);
const described = (description, ...more) => mount({ a: { ...TEXT, description } }, [], ...more);

test('a description keeps its paragraphs, lists and links', async () => {
  described(
    '**Pick one.** See [the chart](https://example.com/chart?a=1&b=2).\n\n* `m` - Matt\n* `g` - Gloss &amp; more',
  );
  expect(texts('[data-part=hint] :is(strong, a, li)')).toEqual([
    'Pick one.',
    'the chart',
    'm - Matt',
    'g - Gloss & more',
  ]);
  expect([one('a').href, one('a').target]).toEqual(['https://example.com/chart?a=1&b=2', '_blank']);
  await expect.element(input('a')).toHaveAccessibleDescription(/^Pick one\. See the chart ?\. m - Matt/);
});

test.each([
  '[x](javascript:alert(1))',
  '[x]( JaVaScRiPt:alert(1)) [y](java&#115;cript:alert(1)) <javascript:alert(1)>',
  '[x][r]\n\n[r]: data:text/html,x',
  '![x](https://example.com/x.png) <img src=x onerror=alert(1)>',
  '<script>x</script>\n\n<a href="javascript:x">x</a>',
])('no markup and no such link comes of %j', (description) => {
  described(description);
  expect(one('[data-part=hint]').textContent).toMatch('x');
  expect(all('[data-part=hint] :is(a, img, script)')).toEqual([]);
});

test('a long description folds after a sentence, and loses none', async () => {
  const sentences = Array.from({ length: 12 }, (_, index) => `This is sentence number ${index} of many.`);
  described(sentences.join(' '));
  const visible = () => all('[data-part=hint] p').flatMap((each) => (each.checkVisibility() ? each.textContent : []));
  expect(visible().join('').trim()).toBe(sentences.slice(0, 6).join(' '));
  await page.getByText('More').click();
  expect(visible().join('')).toBe(sentences.join(' '));
});

test("the app's renderer takes a description's place, and a date keeps its example", () => {
  const renderDescription = (text) => <h6>{text}</h6>;
  mount({ day: { ...TEXT, format: 'date', description: '*Any* day' } }, [], {}, { renderDescription });
  expect([one('h6').textContent, one('[data-part=hint]').textContent]).toEqual([
    '*Any* day',
    expect.stringContaining('For example'),
  ]);
});

const list = (items, more) => ({ type: 'array', items, ...more });
const sized = (key) => ({ title: 'Size', ...object({ unit: TEXT, [key]: TEXT }, [key]) });

test.each([
  [
    [TEXT, { type: 'number' }, { type: 'boolean' }, list(TEXT)],
    ['Text', 'Number', 'Yes / No', 'List: Text'],
  ],
  [
    [sized('width'), sized('height')],
    ['Size (Width)', 'Size (Height)'],
  ],
  [
    [TEXT, { type: 'integer' }, list({ type: 'integer' })].map((items) => list(items, { title: 'array' })),
    ['List: Text', 'List: Whole number', 'List: List: Whole number'],
  ],
  [
    [
      { ...TEXT, description: 'A name. More.' },
      { ...TEXT, description: 'A path' },
      { title: 'range_query', ...object({ gt: TEXT }) },
    ],
    ['Text (A name)', 'Text (A path)', 'Range query'],
  ],
  [
    ['SearchByTitle', 'SearchByReadStatus'].map((title) => ({ title, ...object({ [title]: TEXT }) })),
    ['Title', 'Read status'],
  ],
  [[1, 2].map((maxLength) => ({ ...TEXT, maxLength })), ['Text (1)', 'Text (2)']],
])("a chooser's options are distinct words: %#", (anyOf, captions) => {
  mount({ a: { anyOf } }, ['a']);
  expect(texts('[data-control=branch] option:not([value="-1"])')).toEqual(captions);
});

test('an id is no textarea, and a limit that every text has says nothing of lines', () => {
  const long = { ...TEXT, maxLength: 5000 };
  const owner = { ...long, description: 'The ID of the owner.' };
  const { unmount } = mount({ customerId: long, owner, code: long });
  expect(all('textarea').map(({ name }) => name)).toEqual(['code']);
  unmount();
  mount({ coupon: long, region: long, brand: long, description: long });
  expect(all('textarea').map(({ name }) => name)).toEqual(['description']);
});

test('required fields are marked, outside their names', async () => {
  mount({ a: TEXT, b: TEXT }, ['b']);
  expect(
    all('[data-part=mark]').map((mark) => [mark.closest('[data-field]').dataset.field, mark.textContent.trim()]),
  ).toEqual([['b', 'Required']]);
  await expect.element(input('b')).toHaveAccessibleName('B');
});

test('in a long group the optional fields fold away, unless they hold a value or a problem', async () => {
  const fields = Object.fromEntries(Array.from({ length: 14 }, (_, index) => [`f${index}`, TEXT]));
  const options = { values: { f3: 'Stored' }, onSubmit: () => refusal(['f9', 'taken']) };
  const { update } = mount({ ...fields, f5: { ...TEXT, default: 'Sent' } }, ['f13'], options);
  const visible = () => all('input').flatMap((each) => (each.checkVisibility() ? each.name : []));
  expect([visible(), texts('summary')]).toEqual([['f3', 'f5', 'f13'], ['Optional fields (11)']]);
  update({ values: { f3: 'Stored', f1: 'Late' } });
  await expect.poll(visible).toEqual(['f1', 'f3', 'f5', 'f13']);

  await userEvent.click(one('summary'));
  await userEvent.type(input('f7'), 'Typed');
  expect([document.activeElement.name, input('f7').value]).toEqual(['f7', 'Typed']);
  await userEvent.click(one('summary'));
  await fill('f13', 'x');
  await submit();
  await expectErrors({ f9: 'taken' });
  expect(visible()).toEqual(['f1', 'f3', 'f5', 'f7', 'f9', 'f13']);
  await page.getByRole('link').click();
  expect(document.activeElement).toBe(input('f9'));
});

import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';

const values = { data: '', title: '', fullName: '', crew: [''] };

test.each([
  [{ pointer: '/data/attributes/full-name' }, 'fullName'],
  [{ pointer: 'data/attributes/title' }, 'title'],
  [{ pointer: '/data/attributes/data' }, 'data'],
  [{ pointer: '/data/relationships/crew/data/0' }, 'crew.0'],
  [{ pointer: '/data/attributes/base' }, '*'],
  [{ pointer: '/data' }, '*'],
  [{ pointer: '' }, '*'],
  [{ parameter: 'title' }, 'title'],
])('%j is %s', (source, field) => {
  expect(told({ errors: [{ source, title: 'Refused', detail: 'Try again' }] }, values)).toEqual([
    `${field} value_error "Try again"`,
  ]);
});

test("a common code becomes ours, an API's own stays, and a number is none", () => {
  const errors = ['blank', 'TOO_DULL', '117'].map((code) => ({
    code,
    source: { pointer: '/data/attributes/title' },
    title: 'Invalid Attribute',
  }));
  expect(told({ errors }, values)).toEqual(['title missing', 'title TOO_DULL', 'title value_error']);
});

test("errors with no source are the form's", () => {
  expect(told({ errors: [{ title: 'Closed' }, { status: '409', detail: 'Full' }] }, values)).toEqual([
    '* value_error "Closed"',
    '* value_error "Full"',
  ]);
  expect(told({ errors: [{ status: '404', title: 'Not Found' }] }, values, 404)).toEqual(['* not_found']);
});

test('the values can be the whole document', () => {
  const errors = [{ source: { pointer: '/data/attributes/title' }, title: 'Too dull' }];
  expect(told({ errors }, { data: { attributes: { title: '' } } })).toEqual([
    'data.attributes.title value_error "Too dull"',
  ]);
});

test('`errors` that is a sentence does not hide the errors beside it', () => {
  const save = { errors: 'Not saved', userErrors: [{ field: ['email'], message: 'Enter a work address' }] };
  expect(told({ data: { save } }, { email: '' }, 200)).toEqual(['email value_error "Enter a work address"']);
});

import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';

test('an association finds its foreign key', () => {
  const errors = {
    company: ['must exist'],
    tags: ['is invalid'],
    categories: ['is invalid'],
    'legs[0].stop': ['must exist'],
  };
  expect(told({ errors }, { companyId: '', tagIds: [], category_ids: [], legs: [{ stopId: '' }] })).toEqual([
    'companyId missing',
    'tagIds value_error',
    'category_ids value_error',
    'legs.0.stopId missing',
  ]);
});

test('but not where the form has that field, nor as a wrapper', () => {
  const values = { user: '', userId: '', orderId: '', nick: '' };
  expect(told({ errors: { user: ['must exist'] } }, values)).toEqual(['user missing']);
  expect(told({ errors: { 'order.nick': ['must exist'] } }, values)).toEqual(['nick missing']);
});

test('a group called header keeps its errors', () => {
  expect(told({ errors: { 'header.nick': ['must exist'] } }, { header: { nick: '' } })).toEqual([
    'header.nick missing',
  ]);
});

test("a sentence that starts like a name is the form's", () => {
  expect(told({ message: 'Note: we are closed' }, { note: '' })).toEqual(['* request_refused "Note: we are closed"']);
});

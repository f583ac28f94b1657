import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';

const values = { name: '', title: '', detail: '', message: '', legs: [{ fare: '' }] };

test.each([
  { errors: [{ pointer: '#/legs/0/fare', detail: 'Too cheap' }] },
  { errors: [{ pointer: '/legs/0/fare', title: 'Fare', detail: 'Too cheap' }] },
  { 'invalid-params': [{ name: 'legs[0].fare', reason: 'Too cheap' }] },
  { invalidParams: [{ param: '/legs/0/fare', reason: 'Too cheap' }] },
  { violations: [{ field: 'legs[0].fare', message: 'Too cheap' }] },
  { violations: [{ propertyPath: 'legs[0].fare', title: 'Too cheap' }] },
  { violations: [{ field: 'book.arg0.legs[0].fare', message: 'Too cheap' }] },
  { parameterViolations: [{ constraintType: 'PARAMETER', path: 'book.trip.legs[0].fare', message: 'Too cheap' }] },
  { error: { details: [{ path: 'legs.0.fare', messages: ['Too cheap'] }] } },
  { error: { field: 'legs.0.fare', message: 'Too cheap' } },
])('reads %j', (members) => {
  const body = { type: 'https://example.com/refused', title: 'Refused', detail: 'See the errors', ...members };
  expect(told(body, values)).toEqual(['legs.0.fare value_error "Too cheap"']);
});

test("Quarkus's method and parameter are no fields", () => {
  const violations = ['book.title.name', 'book.detail'].map((field) => ({ field, message: 'must not be blank' }));
  expect(told({ title: 'Constraint Violation', status: 400, violations }, values)).toEqual([
    'name missing',
    'detail missing',
  ]);
});

test("an entry with no place is the form's", () => {
  const fieldErrors = [{ property: 'name', message: 'Too dull' }];
  for (const body of [
    { errors: [...fieldErrors, { detail: 'Closed' }] },
    { fieldErrors, globalErrors: [{ message: 'Closed' }] },
  ]) {
    expect(told(body, values)).toEqual(['name value_error "Too dull"', '* value_error "Closed"']);
  }
});

test("any validator's stock sentence, and a code on its own, are translated", () => {
  const errors = [
    { field: 'name', message: 'name must be an email' },
    { field: 'title', message: 'size must be between 2 and 4', rejectedValue: 'hunter2' },
    { field: 'detail', code: 'missing_field' },
  ];
  expect(told({ errors }, values)).toEqual([
    'name email_parsing',
    'title string_too_long {"max_length":4}',
    'detail missing',
  ]);
});

test("an exception's name is no field", () => {
  expect(told({ errors: [{ name: 'SeatError', message: 'That seat is gone' }] }, {}, 409)).toEqual([
    expect.stringMatching(/^\* \w+ "That seat is gone"$/),
  ]);
});

test("the form's value shows which end of a range was missed", () => {
  const violations = [{ field: 'legs', message: 'size must be between 2 and 4' }];
  expect(told({ violations }, values)).toEqual(['legs too_short {"min_length":2}']);
  expect(told({ violations })).toEqual(['legs value_error "size must be between 2 and 4"']);
});

test("the rows of a form's list are no violations", () => {
  const details = [{ name: 'Ink', description: 'Blue' }];
  expect(told({ errors: { title: ['Too dull'] }, data: { details } }, { title: '', details })).toEqual([
    'title value_error "Too dull"',
  ]);
});

test("a problem's own members are no fields", () => {
  const body = { type: 'about:blank', title: 'Conflict', status: 409, detail: 'That seat is gone' };
  expect(told(body, { ...values, type: '', status: '' }, 409)).toEqual(['* conflict "That seat is gone"']);
});

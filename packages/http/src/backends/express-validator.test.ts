import { describe, expect, test } from 'vitest';
import { told } from '../testing/told.ts';

const values = { msg: 'x', pin: 'x', legs: [{ fare: 'x' }] };

describe.each([
  [
    '7',
    (path: string, msg: unknown, value?: unknown) => ({ type: 'field', path, msg, value, location: 'body' }),
    { type: 'alternative' },
  ],
  [
    '6',
    (param: string, msg: unknown, value?: unknown) => ({ param, msg, value, location: 'body' }),
    { param: '_error' },
  ],
])('version %s', (_, error, alternative) => {
  test('reads a list and a map', () => {
    const mapped = {
      'legs[0].fare': error('legs[0].fare', 'Invalid value', 'hunter2'),
      msg: error('msg', 'Invalid value', ''),
      pin: error('pin', { code: 7, message: 'Too easy' }),
      '': error('', 'We are closed'),
    };
    const errors = Object.values(mapped);
    for (const body of [errors, { errors }, { errors: { errors } }, mapped, { data: mapped }]) {
      expect(told(body, values)).toEqual([
        'legs.0.fare value_error',
        'msg missing',
        'pin value_error "Too easy"',
        '* value_error "We are closed"',
      ]);
    }
  });

  test("alternatives land on their fields, and their author's sentence on the form", () => {
    const oneOf = (msg: string) => ({ ...alternative, msg, nestedErrors: [error('pin', 'Too easy')] });
    expect(told({ errors: [oneOf('Invalid value(s)')] }, values)).toEqual(['pin value_error "Too easy"']);
    expect(told({ errors: { _error: oneOf('Give one') } }, values)).toEqual([
      'pin value_error "Too easy"',
      '* value_error "Give one"',
    ]);
  });
});

test('names each unknown field', () => {
  const fields = [{ path: 'tip', value: 'hunter2' }, { path: 'legs[0].tip' }];
  expect(told({ errors: [{ type: 'unknown_fields', msg: 'Unknown field(s)', fields }] }, values)).toEqual([
    '* extra_forbidden {"field_name":"tip"}',
    'legs.0 extra_forbidden {"field_name":"tip"}',
  ]);
});

test('an error with no value is missing only if the field is blank', () => {
  const errors = ['pin', 'tip'].map((path) => ({ type: 'field', path, msg: 'Invalid value' }));
  expect(told({ errors }, { pin: 'hidden', tip: '' })).toEqual(['pin value_error', 'tip missing']);
});

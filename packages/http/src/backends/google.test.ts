import { expect, test } from 'vitest';
import { stockTexts, told } from '../testing/told.ts';

const values = { fullName: '', legs: [{ fare: '' }] };
const status = (...fieldViolations: object[]) => ({
  code: 3,
  details: [
    { '@type': 'type.googleapis.com/google.rpc.Help' },
    { '@type': 'type.googleapis.com/google.rpc.BadRequest', fieldViolations },
  ],
});

test('reads a status in each transport', () => {
  const violation = { field: 'legs[0].fare', description: 'Too cheap' };
  const bodies = [
    status(violation),
    { error: status(violation) },
    [{ error: status(violation) }],
    { details: [{ field_violations: [violation] }] },
    { code: 'invalid_argument', details: [{ type: 'google.rpc.BadRequest', debug: { fieldViolations: [violation] } }] },
  ];
  for (const body of bodies) expect(told(body, values)).toEqual(['legs.0.fare value_error "Too cheap"']);
});

test('prefers the localised message, and takes the reason as the code', () => {
  const localizedMessage = { locale: 'de', message: 'Schon vergeben' };
  const body = status(
    { field: 'full_name', reason: 'ALREADY_EXISTS', description: 'dup', localizedMessage },
    { description: 'Closed' },
  );
  expect(told(body, values)).toEqual(['fullName taken "Schon vergeben"', '* value_error "Closed"']);
});

test("the transcoder's sentences become codes, without the input", () => {
  const body = status(
    { field: 'legs[0].fare', description: `Invalid value at 'legs[0].fare' (TYPE_INT32), "hunter2"` },
    { description: 'Invalid JSON payload received. Unknown name "tip": Cannot find field.' },
  );
  expect(told(body, values)).toEqual(['legs.0.fare int_type', '* extra_forbidden {"field_name":"tip"}']);
  expect(stockTexts(body)).toEqual([undefined, undefined]);
});

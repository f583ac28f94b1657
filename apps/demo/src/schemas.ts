// The forms and the API both validate with these.
import * as f from 'formglot/schema';
import * as v from 'valibot';

export const COUNTRIES = ['BR', 'DE', 'EG', 'FR', 'GB', 'IN', 'JP', 'US'] as const;

export const SignUp = v.pipe(
  v.object({
    username: v.pipe(f.text(), v.minLength(3)),
    email: f.email(),
    password: v.pipe(f.text({ trim: false }), v.minLength(8)),
    repeat: f.text({ trim: false }),
    plan: f.choice(['personal', 'team']),
    terms: v.pipe(f.boolean(), v.value(true)),
  }),
  f.rule(['password', 'repeat'], (o) => o.password === o.repeat, {
    at: 'repeat',
    code: 'mismatch',
  }),
);

export const Order = v.pipe(
  v.object({
    address: v.object({
      street: f.text(),
      city: f.text(),
      country: f.choice(COUNTRIES),
    }),
    items: v.pipe(
      f.list(
        v.object({
          product: f.text(),
          quantity: v.pipe(f.integer(), v.minValue(1)),
          price: f.decimal({ places: 2, gt: 0 }),
        }),
      ),
      v.minLength(1),
    ),
    start: f.date(),
    end: f.date(),
    note: f.optional(v.pipe(f.text(), v.maxLength(200))),
  }),
  f.rule(['start', 'end'], (o) => o.start <= o.end, {
    at: 'end',
    code: 'end_before_start',
  }),
);

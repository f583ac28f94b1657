// The form and the API both validate with this.
import { phone } from 'formglot/phone';
import * as f from 'formglot/schema';
import * as v from 'valibot';

export const COUNTRIES = ['BR', 'DE', 'EG', 'FR', 'GB', 'IN', 'JP', 'US'] as const;

export const Address = v.object({
  street: f.text(),
  city: f.text(),
  country: f.choice(COUNTRIES),
});

export const Items = v.pipe(
  f.list(
    v.object({
      product: f.text(),
      quantity: v.pipe(f.integer(), v.minValue(1)),
      price: f.money({ currency: 'EUR', gt: 0 }),
    }),
  ),
  v.minLength(1),
);

export const Order = v.pipe(
  v.object({
    address: Address,
    items: Items,
    start: f.date(),
    end: f.date(),
    phone: f.optional(phone()),
    note: f.optional(
      v.pipe(
        f.text({
          multiline: true,
        }),
        v.maxLength(200),
      ),
    ),
  }),
  f.rule(['start', 'end'], (o) => o.start <= o.end, {
    at: 'end',
    code: 'end_before_start',
  }),
);

import * as f from 'formglot/schema';
import * as v from 'valibot';

export const CUSTOMERS = [
  { value: 'c1', label: 'Alder & Oak' },
  { value: 'c2', label: 'Bluewater Freight' },
  { value: 'c3', label: 'Cobalt Studio' },
];

export const Invoice = v.object({
  reference: f.text(),
  customer: f.choice(CUSTOMERS.map(({ value }) => value)),
  due: f.date(),
  amount: f.money({ currency: 'EUR', gt: 0 }),
});

export type Invoice = v.InferOutput<typeof Invoice>;

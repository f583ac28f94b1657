import * as f from 'formglot/schema';
import * as v from 'valibot';

export const TEAMS = ['design', 'research', 'sales'] as const;

const Item = v.object({ purpose: f.text(), amount: f.money({ currency: 'EUR', gt: 0 }) });

export const Claim = v.object({
  title: f.text(),
  team: f.choice(TEAMS),
  date: f.date(),
  items: v.pipe(f.list(Item), v.minLength(1)),
  isConfirmed: v.pipe(f.boolean(), v.value(true)),
});

export type Claim = v.InferOutput<typeof Claim>;

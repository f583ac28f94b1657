// The form validates with this, and the API does once it has applied a patch.
import * as f from 'formglot/schema';
import * as v from 'valibot';
import { Address } from './order.ts';

export const Profile = v.object({
  username: f.text(),
  email: f.email(),
  plan: f.optional(f.choice(['personal', 'team']), 'personal'),
  budget: f.money({ currency: 'EUR' }),
  address: Address,
  note: f.optional(f.text({ multiline: true })),
});

import * as f from 'formglot/schema';
import * as v from 'valibot';

export const Gift = v.object({ to: f.email(), amount: f.money({ currency: 'EUR', gt: 0 }) });

// The form and the API both validate with this.
import * as f from 'formglot/schema';
import * as v from 'valibot';
import { Address, Items } from './order.ts';

/** `isFree` asks the server in the browser, and the list of names on the server. */
export const application = (isFree: (username: string) => Promise<boolean>) =>
  v.pipeAsync(
    v.objectAsync({
      username: v.pipeAsync(
        f.text(),
        f.remote(isFree, {
          code: 'taken',
        }),
      ),
      email: f.email(),
      password: f.text({ trim: false }),
      plan: f.choice(['personal', 'team']),
      start: f.date(),
      seats: f.optional(f.integer()),
      address: Address,
      items: Items,
      end: f.date(),
    }),
    f.rule(['start', 'end'], (o) => o.start <= o.end, {
      at: 'end',
      code: 'end_before_start',
    }),
  );

// The form and the API both validate with this.
import * as f from 'formglot/schema';
import * as v from 'valibot';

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

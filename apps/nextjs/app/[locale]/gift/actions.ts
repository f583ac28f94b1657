'use server';
import { formAction } from 'formglot/http';
import * as f from 'formglot/schema';
import { Gift } from './gift';

export const give = formAction(Gift, async ({ to, amount }) => {
  if (to === 'me@example.com') return [f.problem('to', 'not_allowed')];
  // Save the gift here.
  return { amount };
});

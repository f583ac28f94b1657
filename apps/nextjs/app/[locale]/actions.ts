'use server';
import { formAction } from 'formglot/http';
import * as f from 'formglot/schema';
import { redirect } from '@/i18n/navigation';
import { toAppLocale } from '@/i18n/routing';
import { Claim } from '@/lib/claim';
import { isTaken, saveClaim } from '@/lib/store';

export const sendClaim = formAction(Claim, async (claim, { locale }) => {
  if (isTaken(claim.title)) return [f.problem('title', 'taken')];
  return redirect({ href: `/claims/${saveClaim(claim)}`, locale: toAppLocale(locale) });
});

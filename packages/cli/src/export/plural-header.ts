import { pluralCounts, pluralFormula } from '@formglot/messages/internal-node.ts';
import { UsageError } from '../command.ts';

/** The conditions of which CLDR's rules for whole numbers are made. */
const CONDITIONS = [
  ...[0, 1, 2, 3, 6].map((count) => `n==${count}`),
  'n<=1',
  ...[4, 6, 10].map((count) => `n>=2 && n<=${count}`),
  'n%10==1 && n%100!=11',
  'n%10>=2 && n%10<=4 && (n%100<12 || n%100>14)',
  'n%10>=2 && (n%100<11 || n%100>19)',
  'n%10==0 || (n%100>=11 && n%100<=19)',
  'n%100==1',
  'n%100==2',
  'n%100==3 || n%100==4',
  'n%100>=3 && n%100<=10',
  'n%100>=11',
  'n==0 || (n%100>=1 && n%100<=19)',
  'n==0 || (n%100>=3 && n%100<=10)',
  'n%100>=11 && n%100<=19',
  'n==1 || n==11',
  'n==2 || n==12',
  'n>=3 && n<=19',
  'n<=1 || (n>=11 && n<=99)',
  'n%10!=4 && n%10!=6 && n%10!=9',
  'n!=0 && n%1000000==0',
];

/**
 * A `Plural-Forms` header with one form for each of the language's CLDR categories, in their order. A category for
 * fractions gets a form that no whole number picks, so that its text is not lost.
 */
export function pluralHeader(locale: string): string {
  const categories = [...pluralCounts(locale).values()];
  const reached = categories.flatMap((counts, form) => (counts.length ? { counts, form } : []));
  const branches = reached.slice(0, -1).map(({ counts, form }, at) => {
    const later = reached.slice(at + 1).flatMap((category) => category.counts);
    const condition = CONDITIONS.find((source) => {
      const holds = pluralFormula(source);
      return holds && counts.every(holds) && !later.some(holds);
    });
    if (!condition)
      throw new UsageError(`no gettext plural formula is known for ${locale}. Export csv or json, or start from pot`);
    return `${condition} ? ${form} : `;
  });
  return `nplurals=${categories.length}; plural=(${branches.join('')}${reached.at(-1)?.form});`;
}

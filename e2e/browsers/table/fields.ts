import * as f from 'formglot/schema';

export const FIELDS = {
  number: f.number(),
  integer: f.integer(),
  decimal: f.decimal(),
  percent: f.percent(),
  EUR: f.money({ currency: 'EUR' }),
  USD: f.money({ currency: 'USD' }),
  JPY: f.money({ currency: 'JPY' }),
  // It has three decimals, so both readings of `1.234` are amounts.
  KWD: f.money({ currency: 'KWD' }),
  date: f.date(),
  time: f.time(),
  dateTime: f.dateTime(),
};

export type Kind = keyof typeof FIELDS;
export type Wire = string | number;
export type Input = readonly [kind: Kind, text: string];

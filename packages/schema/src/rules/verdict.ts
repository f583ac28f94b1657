import type { Fault } from '../problem.ts';

/** A check's answer: `true` or nothing passes; `false` fails with the declared fault; a fault fails with that one. */
export type Verdict = boolean | undefined | Fault;

export function faultOf(verdict: Verdict, { code, params, text }: Fault = {}): Fault | undefined {
  if (verdict === true || verdict === undefined) return undefined;
  return { code, params, text, ...(verdict || {}) };
}

import * as f from '@formglot/schema';
import { type Node, toNode } from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import { type Conjunction, each, tightest } from './conjunction.ts';
import { piped } from './steps.ts';

/** The bounds as valibot's actions, which `decimal` takes too. */
export function boundActions(conjunction: Conjunction): unknown[] {
  const isInt32 = each(conjunction, 'format').includes('int32');
  const min = Math.max(tightest(conjunction, 'minimum') ?? -Infinity, isInt32 ? -(2 ** 31) : -Infinity);
  const max = Math.min(tightest(conjunction, 'maximum') ?? Infinity, isInt32 ? 2 ** 31 - 1 : Infinity);
  const gt = tightest(conjunction, 'exclusiveMinimum');
  const lt = tightest(conjunction, 'exclusiveMaximum');
  return [
    min > -Infinity && v.minValue(min),
    max < Infinity && v.maxValue(max),
    gt !== undefined && v.gtValue(gt),
    lt !== undefined && v.ltValue(lt),
    ...[...new Set(each(conjunction, 'multipleOf'))].map((step) => v.multipleOf(step)),
  ];
}

export function buildNumber(conjunction: Conjunction, isWhole: boolean): Node {
  const isInteger = isWhole || each(conjunction, 'format').some((format) => /^int(32|64)$/.test(format));
  return piped(toNode(isInteger ? f.integer() : f.number()), boundActions(conjunction));
}

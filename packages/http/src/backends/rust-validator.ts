import type { Fault } from '@formglot/schema';
import { isRecord } from '../is-record.ts';
import { lookUp } from '../look-up.ts';
import { limitFault, type Measure } from './faults/limit-fault.ts';
import type { Entry } from './find-in.ts';

/** Each limit's name, what must hold, and whether a size breaks it. */
const LIMITS: readonly (readonly [string, string, (size: number, limit: number) => boolean])[] = [
  ['equal', '=', (size, limit) => size !== limit],
  ['min', '>=', (size, limit) => size < limit],
  ['max', '<=', (size, limit) => size > limit],
  ['exclusive_min', '>', (size, limit) => size <= limit],
  ['exclusive_max', '<', (size, limit) => size >= limit],
];

/** All limits are sent, so the value has to show which one was missed. */
function missedLimit(params: Entry, measure: Measure, size: number): Fault {
  const sent = LIMITS.filter(([name]) => typeof params[name] === 'number');
  const missed = sent.length === 1 ? sent[0] : sent.find(([name, , breaks]) => breaks(size, Number(params[name])));
  return missed ? limitFault(measure, missed[1], params[missed[0]]) : {};
}

function lengthFault(params: Entry, value: unknown): Fault {
  const size = typeof value === 'string' || Array.isArray(value) ? [...value].length : Number.NaN;
  return missedLimit(params, Array.isArray(value) ? 'items' : 'characters', size);
}

function partFault(code: string, { needle }: Entry): Fault {
  return typeof needle === 'string' ? { code, params: { part: needle } } : { code: 'string_pattern_mismatch' };
}

const FAULTS: Readonly<Record<string, string | ((params: Entry, value: unknown) => Fault)>> = {
  required: 'missing',
  required_nested: 'missing',
  email: 'email_parsing',
  url: 'url_parsing',
  ip: 'ip_any_address',
  ipv4: 'ip_v4_address',
  ipv6: 'ip_v6_address',
  credit_card: 'card_number',
  must_match: 'mismatch',
  regex: 'string_pattern_mismatch',
  phone: 'string_pattern_mismatch',
  non_control_character: 'string_pattern_mismatch',
  length: lengthFault,
  range: (params, value) => missedLimit(params, 'value', Number(value)),
  contains: (params) => partFault('string_includes', params),
  does_not_contain: (params) => partFault('string_excludes', params),
};

/** The fault for a code of Rust's `validator`. Its `params` hold the input too, which is never passed on. */
export function rustFault(code: unknown, params: unknown, value: unknown): Fault | undefined {
  const fault = lookUp(FAULTS, `${code}`);
  if (!fault || !isRecord(params)) return undefined;
  return typeof fault === 'string' ? { code: fault } : fault(params, params.value ?? value);
}

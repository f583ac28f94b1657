// The wire format of each field whose value is text, as patterns that need no flag.
import { toDecimal } from '../spelling/to-decimal.ts';
import { literally } from './describe-constraints.ts';
import type { Constraints } from './description.ts';
import { clockSides, decimalSides, toJsonSchemaRange } from './to-json-schema-range.ts';

export type Keywords = Readonly<Record<string, unknown>>;

const HEX = '[\\da-fA-F]';
const either = (...patterns: string[]) => `(?:${patterns.join('|')})`;

function decimal(constraints: Constraints): Keywords {
  const { places, maxDigits, multipleOf } = constraints;
  // A step of 1, 0.1, 0.01 and so on is a limit on the decimals. No other can be told from the digits.
  const step = /^(?:1(?:\.0+)?|0\.(0*1)0*)$/.exec(toDecimal(multipleOf) ?? '');
  const decimals = Math.min(Number(places ?? Infinity), step ? (step[1]?.length ?? 0) : Infinity);
  const rules = [toJsonSchemaRange(constraints, decimalSides), '(?!-[0.]*$)-?'];
  if (typeof maxDigits === 'number') {
    // Zeros at the end of the decimals, and a lone zero before them, do not count.
    rules.push(`(?!0\\.\\d{${maxDigits},}[1-9]|(?!0)(?:\\d{${maxDigits + 1}}|(?:\\d\\.?){${maxDigits},}[1-9]))`);
    if (typeof places === 'number') rules.push(`(?![1-9]\\d{${maxDigits - places}})`);
  }
  if (decimals < Infinity) rules.push(`(?!\\d+\\.\\d{${decimals},}[1-9])`);
  return { pattern: `^${rules.join('')}(?:0|[1-9]\\d*)(?:\\.\\d+)?$` };
}

function day(): string {
  const byFour = '(?:0[48]|[2468][048]|[13579][26])';
  const monthAndDay = either(
    '(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])',
    '(?:0[13-9]|1[0-2])-(?:29|30)',
    '(?:0[13578]|1[02])-31',
  );
  return `(?!0000)${either(`\\d{4}-${monthAndDay}`, `(?:\\d\\d${byFour}|${byFour}00)-02-29`)}`;
}

function clock({ offset }: Constraints): string {
  const hoursAndMinutes = '(?:[01]\\d|2[0-3]):[0-5]\\d';
  const zone = `(?:Z|(?!-00:00)[+-]${hoursAndMinutes})${offset === 'optional' ? '?' : ''}`;
  return `${hoursAndMinutes}(?::[0-5]\\d(?:\\.\\d{1,9})?)?${offset === 'forbidden' ? '' : zone}`;
}

const ordered = (constraints: Constraints, shape: string) => `^${toJsonSchemaRange(constraints, clockSides)}${shape}$`;

/** Each unit within its range and never zero, so that a length has one spelling. */
function duration(): Keywords {
  const belowSixty = '(?:[1-9]|[1-5]\\d)';
  const fraction = '\\.\\d{0,5}[1-9]';
  const seconds = either(`${belowSixty}(?:${fraction})?`, `0${fraction}`);
  const time = `T(?=.)(?:(?:[1-9]|1\\d|2[0-3])H)?(?:${belowSixty}M)?(?:${seconds}S)?`;
  return { pattern: `^${either('PT0S', `-?P(?=.)(?:[1-9]\\d{0,8}D)?(?:${time})?`)}$` };
}

/** The formats `email` and `uri` take less than these fields, so what lies outside them has a branch of its own. */
function email(): Keywords {
  return { pattern: '^[^\\s@]+@[^\\s@]+\\.[^\\s@]+$', anyOf: [{ format: 'email' }, { pattern: '[^ -~]' }] };
}

function url({ schemes }: Constraints): Keywords {
  const anyCase = (scheme: unknown) => literally(scheme).replace(/[a-z]/g, (char) => `[${char}${char.toUpperCase()}]`);
  const start = (scheme: unknown) =>
    `${anyCase(scheme)}:${/^(https?|wss?|ftp)$/.test(`${scheme}`) ? '//(?![/?#])' : ''}`;
  return {
    pattern: `^${either(...[schemes].flat().map(start))}[^\\s\\\\<>"]+$`,
    anyOf: [{ format: 'uri' }, { pattern: `[^\\w.~:/?#@!$&'()*+,;=%-]|%(?!${HEX}{2})|#.*#|^[^:]*:[?#]` }],
  };
}

function uuid({ version }: Constraints): Keywords {
  const middle = version ? `${version}[\\da-f]{3}-[89ab][\\da-f]{3}` : '[\\da-f]{4}-[\\da-f]{4}';
  return { format: 'uuid', pattern: `^[\\da-f]{8}-[\\da-f]{4}-${middle}-[\\da-f]{12}$` };
}

function mac(): Keywords {
  const pairs = (mark: string) => `${HEX}{2}(?:(?:${mark}${HEX}{2}){5}|(?:${mark}${HEX}{2}){7})`;
  return { pattern: `^${either(pairs(':'), pairs('-'), `${HEX}{4}(?:\\.${HEX}{4}){2,3}`, `${HEX}{12}`)}$` };
}

function address({ version }: Constraints, hasNetwork: boolean): Keywords {
  const octet = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
  const v4 = `(?:${octet}\\.){3}${octet}`;
  const group = `${HEX}{1,4}`;
  const lastTwo = either(`${group}:${group}`, v4);
  // One branch for each number of groups after `::`.
  const shortened = Array.from({ length: 8 }, (_, after) => {
    const head = after < 7 ? `(?:(?:${group}:){0,${6 - after}}${group})?` : '';
    return `${head}::${after > 1 ? `(?:${group}:){${after - 2}}${lastTwo}` : group.repeat(after)}`;
  });
  const v6 = `${either(`(?:${group}:){6}${lastTwo}`, ...shortened)}(?:%[\\w.~-]+)?`;
  const masks = [0, 1, 2, 3].flatMap((at) => [
    `(?:255\\.){${at}}(?:0|128|192|224|240|248|252|254|255)(?:\\.0){${3 - at}}`,
    `(?:0\\.){${at}}(?:0|1|3|7|15|31|63|127|255)(?:\\.255){${3 - at}}`,
  ]);
  const network = (...lengths: string[]) => (hasNetwork ? `(?:/${either(...lengths)})?` : '');
  const patterns = [
    ...(version === 6 ? [] : [v4 + network('[12]?\\d', '3[0-2]', ...masks)]),
    ...(version === 4 ? [] : [v6 + network('[1-9]?\\d', '1[01]\\d', '12[0-8]')]),
  ];
  return version === 4 && !hasNetwork ? { format: 'ipv4' } : { pattern: `^${either(...patterns)}$` };
}

const KINDS: Readonly<Record<string, (constraints: Constraints) => Keywords>> = {
  // A blank is missing.
  text: () => ({ pattern: '\\S' }),
  decimal,
  money: decimal,
  date: (constraints) => ({ format: 'date', pattern: ordered(constraints, '(?!0000)\\d{4}-\\d\\d-\\d\\d') }),
  time: (constraints) => ({ pattern: ordered(constraints, clock(constraints)) }),
  // The formats `time` and `date-time` ask for seconds and an offset, which these fields never make up.
  dateTime: (constraints) => ({ pattern: ordered(constraints, `${day()}T${clock(constraints)}`) }),
  duration,
  email,
  url,
  uuid,
  mac,
  iban: () => ({ pattern: '^[A-Z]{2}\\d{2}[A-Z\\d]{11,30}$' }),
  cardNumber: () => ({ pattern: '^\\d{13,19}$' }),
  phone: () => ({ pattern: '^\\+[1-9]\\d+$' }),
  ip: (constraints) => address(constraints, false),
  ipInterface: (constraints) => address(constraints, true),
};

/** The keywords that hold a string to a field's wire format, or `undefined` if that is no text. */
export function toJsonSchemaText(kind: string, constraints: Constraints): Keywords | undefined {
  return Object.hasOwn(KINDS, kind) ? KINDS[kind]?.(constraints) : undefined;
}

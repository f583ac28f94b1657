import type { Fault } from '@formglot/schema';

export type Choice = string | number | boolean;

const CHOICE = /"([^"]*)"|'([^']*)'|(?<![\w.])(-?\d+(?:\.\d+)?|true|false)(?![\w.])/g;

function isChoice(value: unknown): value is Choice {
  return typeof value === 'string' ? value !== '' : typeof value === 'number' || typeof value === 'boolean';
}

/** The values in source text such as `"a" | 'b' | 3`. */
export function readChoices(source: string): Choice[] {
  return Array.from(source.matchAll(CHOICE), ([whole, double, single]) => {
    return double ?? single ?? (/\d/.test(whole) ? Number(whole) : whole === 'true');
  });
}

/** The fault for a value that is none of the choices. Those that cannot stand in a sentence are left out. */
export function choiceFault(choices: unknown): Fault {
  const expected = [choices].flat().filter(isChoice);
  const code = expected.length === 1 && expected[0] === true ? 'must_accept' : 'literal_error';
  return expected.length ? { code, params: { expected } } : { code };
}

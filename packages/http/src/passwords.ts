import { type Problem, problem } from '@formglot/schema';
import { isPlainObject } from '@formglot/schema/internal.ts';

export const PASSWORD_KEY: RegExp = /pass(wor[dt]|wd|phrase|code)|kennwort|pwd|^(pass|pin)$|secret$/i;
/** A shorter password counts only as a word of its own, or `e` would hide every sentence. */
const SHORTEST_PART = 4;

/** The texts among a form's values whose keys say that they are passwords. */
export function passwordsIn(values: unknown): string[] {
  const found: string[] = [];
  // A set's loop also visits what is added on the way, and each only once.
  const groups = new Set([values]);
  for (const group of groups) {
    for (const [key, value] of Array.isArray(group) || isPlainObject(group) ? Object.entries(group) : []) {
      if (typeof value === 'object') groups.add(value);
      else if (typeof value === 'string' && value && PASSWORD_KEY.test(key)) found.push(value);
    }
  }
  return found;
}

const ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

function spellingsOf(password: string): string[] {
  const inForm = `${new URLSearchParams({ _: password })}`.slice(2);
  const inPage = password.replace(/[&<>"]/g, (sign) => `&${ENTITIES[sign]};`);
  return [password, JSON.stringify(password).slice(1, -1), inForm, inForm.replaceAll('+', '%20'), inPage];
}

function patternFor(password: string): string {
  const escaped = password.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return password.length < SHORTEST_PART ? `(^|[^\\p{L}\\d])${escaped}(?![\\p{L}\\d])` : escaped;
}

/** Takes from each problem the sentence and the parameters that hold one of these passwords. Its code then speaks. */
export function withoutPasswords(problems: readonly Problem[], passwords: readonly string[]): Problem[] {
  // A backend may have trimmed the password, or escaped it for code, a URL or a page. Its start is enough to tell it by.
  const spellings = passwords
    .map((password) => password.trim().slice(0, 200))
    .flatMap((password) => (password ? spellingsOf(password) : []));
  const pattern = new RegExp(spellings.map(patternFor).join('|') || '[]', 'u');
  const isSafe = (said: unknown) => ![said].flat().some((part) => typeof part === 'string' && pattern.test(part));
  return problems.map((given) => {
    const params = Object.entries(given.params ?? {});
    if (isSafe(given.text) && params.every(([, value]) => isSafe(value))) return given;
    const text = isSafe(given.text) ? given.text : undefined;
    const code = given.code === 'value_error' && !given.field && !text ? 'request_refused' : given.code;
    const kept = Object.fromEntries(params.filter(([, value]) => isSafe(value)));
    return problem(given.path ?? given.field, { ...given, code, params: kept, text });
  });
}

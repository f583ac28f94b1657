const CODES: readonly [RegExp, string][] = [
  [/^(required|blank|missing(field)?|(required)?not(null|blank|empty))$/, 'missing'],
  [/^(taken|unique|duplicate|alreadyexists)$/, 'taken'],
  [/^(invalid)?email$/, 'email_parsing'],
];

/**
 * The code for one that an API chose itself. The few that many APIs share become ours. Any other word stays as it is,
 * so that an app's catalog can have a message for it.
 */
export function sentCode(code: unknown): string | undefined {
  if (typeof code !== 'string' || !/^[a-z][\w.-]{0,99}$/i.test(code)) return undefined;
  const word = code.toLowerCase().replace(/[_-]/g, '');
  return CODES.find(([words]) => words.test(word))?.[1] ?? code;
}

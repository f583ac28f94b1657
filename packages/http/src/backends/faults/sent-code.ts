const CODES: readonly [RegExp, string][] = [
  [/^((validation)?required|blank|isnull|missing(field)?|(required)?not(null|blank|empty))$/, 'missing'],
  [/^(taken|(validation|record)?(not)?unique|duplicate|alreadyexists|formidentifierexists)$/, 'taken'],
  [/^(invalid)?email$/, 'email_parsing'],
];

/** One spelling for `NOT_FOUND`, `not-found` and `NotFound`. */
export function foldCode(code: unknown): string {
  return `${code}`.toLowerCase().replace(/[_-]/g, '');
}

/**
 * The code for one that an API chose itself. The few that many APIs share become ours. Any other word stays as it is,
 * so that an app's catalog can have a message for it.
 */
export function sentCode(code: unknown): string | undefined {
  if (typeof code !== 'string' || !/^[a-z][\w.-]{0,99}$/i.test(code)) return undefined;
  const word = foldCode(code);
  return CODES.find(([words]) => words.test(word))?.[1] ?? code;
}

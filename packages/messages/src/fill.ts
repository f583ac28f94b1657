/**
 * Fills i18next placeholders in one pass, so that a value is never read as a placeholder or a `$t()` reference itself.
 * Gives `undefined` when a value is lacking, as a sentence with a hole is worse than a vaguer one.
 */
export function fill(
  template: string,
  lookUp: (name: string) => string | undefined,
  isolate: boolean,
): string | undefined {
  if (!template.includes('{{')) return template;
  let isWhole = true;
  const text = template.replace(/\{\{-? ?([\w.]+)([ ,][^{}]*)?\}\}/g, (_, name: string, format = '') => {
    const given = lookUp(name);
    // Only the start of a sentence, and not that of a word such as IBAN.
    const value = /lowercase/.test(format)
      ? given?.replace(/^\p{Lu}(?!\p{Lu})/u, (start) => (start === 'İ' ? 'i' : start.toLowerCase()))
      : given;
    isWhole &&= value !== undefined;
    return isolate ? `\u2068${value}\u2069` : `${value}`;
  });
  return isWhole ? text : undefined;
}

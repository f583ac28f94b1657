/** Laravel's, Ruby's, ICU's and Fluent's placeholders, and an i18next reference that has found no key. */
const FOREIGN =
  /(?<![\w}]):(attribute|min|max|other|values?|size|date|format|digits|seconds|input|name|count)(?![a-z])|%(\{\w+\}|<\w+>)|(?<!\{)\{\s*(\w+\s*,\s*(plural|select|number|date|time)|\$\w+)[^{}]*\}?|\$t\([^()]*\)|\|\[\d+,[\d*]+\]/i;

/** Python's, which a loader would have converted. They are right in a sentence's translation. */
const UNCONVERTED = /(?<!\{)\{(m.._length|count|label|[gl][te]|example|expected)\}|%[ds]\b/;

/** A placeholder that nothing here can fill. A message with one is never shown. */
export function foreignHoleIn(template: string, isForCode = false): string | undefined {
  return (FOREIGN.exec(template) ?? (isForCode ? UNCONVERTED.exec(template) : null))?.[0];
}

/** Puts in the text for each `$t(key)` that `find` knows. References go three deep, so a circle stays unresolved. */
export function withReferences(template: string, find: (key: string) => string | undefined, depth = 3): string {
  if (!template.includes('$t(')) return template;
  return template.replace(/\$t\(([^(),]+)[^()]*\)/g, (reference, key: string) => {
    const found = depth ? find(key.trim().replace(/^formglot:/, '')) : undefined;
    return found ? withReferences(found, find, depth - 1) : reference;
  });
}

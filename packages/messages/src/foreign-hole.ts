import { remember } from './remember.ts';

/** Laravel's, Ruby's, ICU's and Fluent's placeholders, and an i18next reference that has found no key. */
const FOREIGN =
  /(?<![\w}]):(attribute|min|max|other|values?|size|date|format|digits|seconds|input|name|count)(?![a-z])|%(\{\w+\}|<\w+>)|(?<!\{)\{\s*(\w+\s*,\s*(plural|select|number|date|time)|\$\w+)[^{}]*\}?|\$t\([^()]*\)|\|\[\d+,[\d*]+\]/i;

/** Python's, which a loader would have converted. They are right in a sentence's translation. */
const UNCONVERTED = /(?<!\{)\{(m.._length|count|label|[gl][te]|example|expected)\}|%[ds]\b/;

/** A placeholder that nothing here can fill. A message with one is never shown. */
export function foreignHoleIn(template: string, isForCode = false): string | undefined {
  return (FOREIGN.exec(template) ?? (isForCode ? UNCONVERTED.exec(template) : null))?.[0];
}

const warn = /* @__PURE__ */ remember((message: string) => console.warn(message));

/** Whether every placeholder of a catalog's template can be filled. A sentence's own are in its key too. */
export function isFillable(template: string, key: string, tag: string): boolean {
  const hole = foreignHoleIn(template, /^\w+$/.test(key));
  if (!hole || key.includes(hole)) return true;
  if (process.env.NODE_ENV !== 'production')
    warn(`formglot: the ${tag} message "${key}" is passed over, since nothing fills its ${hole}`);
  return false;
}

const PRINTF = /%(?:\((\w+)\)|([1-9])\$)?(?:\.\d|0\d)?([sdirf])(?!\w)|%\{(\w+)\}/g;

/** Writes `%s`, `%(name)d`, `%2$s`, `%{name}` and `{name!r}` as `{}`, `{name}` and `{1}`. In a key, a number's ends in `:d`. */
export function toBraces(text: string, isKey = false): string {
  const hole = (name: unknown, type = 's') => `{${name}${isKey && /[difgn]$/.test(type) ? ':d' : ''}}`;
  const braced = text.replace(PRINTF, (_, name, place, type, railsName) =>
    hole(name ?? railsName ?? (place ? place - 1 : ''), type),
  );
  return (braced === text ? text : braced.replaceAll('%%', '%')).replace(
    /\{(\w*)(![rsa]|:[\d.,]*[dfgns])\}/g,
    (_, name, type) => hole(name, type),
  );
}

/**
 * Writes Python's `{}`, `{0}` and `{name}` as i18next does. `order` names the positions. A template that has `{{` is
 * i18next's already, and the `{5}` of `\d{5}` is no hole.
 */
export function toI18next(template: string, order: readonly string[]): string {
  if (template.includes('{{')) return template;
  let next = 0;
  return toBraces(template).replace(/(?<!\\\w)(?!(?<=\])\{\d)\{(\w*)\}/g, (_, given: string) => {
    const name = given || `${next++}`;
    return `{{${order[+name] ?? name}}}`;
  });
}

/** An i18next placeholder, as `fill` reads it. */
const HOLE = /\{\{-? ?([\w.]+)(?:[ ,][^{}]*)?\}\}/g;

/** The names of an i18next template's placeholders, each once. */
export function holesOf(template: string): string[] {
  return [...new Set(Array.from(template.matchAll(HOLE), ([, name = '']) => name))];
}

export function replaceHoles(template: string, replace: (name: string, hole: string) => string): string {
  return template.replace(HOLE, (hole, name: string) => replace(name, hole));
}

export function renameHoles(template: string, rename: (name: string) => string): string {
  return replaceHoles(template, (name, hole) => (rename(name) === name ? hole : `{{${rename(name)}}}`));
}

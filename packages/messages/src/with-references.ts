/** Puts in the text for each `$t(key)` that `find` knows. References go three deep, so a circle stays unresolved. */
export function withReferences(template: string, find: (key: string) => string | undefined, depth = 3): string {
  if (!template.includes('$t(')) return template;
  return template.replace(/\$t\(([^(),]+)[^()]*\)/g, (reference, key: string) => {
    const found = depth ? find(key.trim().replace(/^formglot:/, '')) : undefined;
    return found ? withReferences(found, find, depth - 1) : reference;
  });
}

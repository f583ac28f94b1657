import type { Shape } from './shape.ts';

/** A text that may be longer than this gets room for several lines, unless its name or its place says otherwise. */
const ONE_LINE = 255;
/** For schemas that do not mark their passwords, as FastAPI's `str` does not. */
const PASSWORD = /pass(word|phrase)[_-]?(confirm(ation)?|repeat|again|\d)?$/i;
/** The last word of a name. */
const ONE_LINE_WORD =
  /^(ids?|uuid|guid|key|token|slug|ur[li]|e?mail|phone|(user)?name|title|city|country|state|zip|currency|locale|line\d|number)$/;
const PROSE_WORD =
  /^(description|notes?|comment|body|message|content|text|bio|summary|details|reason|memo|instructions)$/;
const DESCRIBES_ID = /^\W*(\w+ ){0,3}(id|identifier)\b/i;
/** If this many fields share a `maxLength`, it is the API's limit on any text, and no sign of several lines. */
const BLANKET = 4;

function hasLines({ constraints, description = '' }: Shape, name: string, siblings: readonly Shape[]): boolean {
  const { maxLength = 0, format } = constraints;
  if (/^(textarea|multiline|markdown|html)$/.test(`${format}`)) return true;
  const words = name
    .replace(/\.\d+$/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z\d]+/);
  const word = words.findLast(Boolean) ?? '';
  if (maxLength <= ONE_LINE || ONE_LINE_WORD.test(word) || DESCRIBES_ID.test(description)) return false;
  return (
    PROSE_WORD.test(word) || siblings.filter((other) => other.constraints.maxLength === maxLength).length < BLANKET
  );
}

/** The type of a generated control, where `Field` would not come to it by itself. */
export function controlTypeFor(shape: Shape, name: string): string | undefined {
  const { kind, nullable, constraints, siblings = [] } = shape;
  if (kind === 'boolean' && nullable) return 'select';
  if (kind !== 'text' || constraints.multiline) return undefined;
  if (constraints.format === 'password' || PASSWORD.test(name)) return 'password';
  if (hasLines(shape, name, siblings)) return 'textarea';
  return constraints.trim === false ? 'password' : undefined;
}

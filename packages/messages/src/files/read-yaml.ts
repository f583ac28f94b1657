import { isAlias, isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { CatalogError } from '../loading/catalog-error.ts';
import { DEEPEST, type Entry, notTextError } from '../loading/entries.ts';
import { isByPath, PLURAL_FORMS } from '../loading/keys.ts';
import { type Sheet, sheetsOf } from './sheet.ts';

const isForm = (key: unknown) => PLURAL_FORMS.some((form) => form === `${key}`);

/** Reads YAML as Rails has it: the locale on top, and plural forms nested. Beside a `formglot` key, all else is the app's. */
export function readYaml(text: string): Sheet[] {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const lineAt = (offset = 0) => lineCounter.linePos(offset).line;
  const [error] = document.errors;
  if (error) throw new CatalogError(`it is not YAML: ${error.message}`, { line: lineAt(error.pos[0]) });

  function read(given: unknown, path: readonly string[], line: number): Entry[] {
    const node = isAlias(given) ? given.resolve(document) : given;
    if (path.length && isScalar(node)) return [{ path, text: node.value === null ? '' : `${node.source}`, line }];
    // An alias of a group could repeat without end.
    if (!isMap(given) || path.length > DEEPEST) throw notTextError(path, line);
    const ours = path.length < 2 ? given.items.filter(({ key }) => `${key}` === 'formglot') : [];
    const isPlural =
      path.length > 0 &&
      given.has('other') &&
      given.items.every(({ key }) => isForm(key)) &&
      !path.some((_, at) => at < 3 && isByPath(`${path.slice(at).join('.')}.`));
    return (ours.length ? ours : given.items).flatMap(({ key, value }) => {
      const inner = isPlural ? [...path.slice(0, -1), `${path.at(-1)}_${key}`] : [...path, `${key}`];
      return read(value, inner, isScalar(key) ? lineAt(key.range?.[0]) : line);
    });
  }
  return sheetsOf(read(document.contents, [], 1));
}

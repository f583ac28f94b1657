// What a form tells its action beside the text of its inputs. `formAction` reads it.
import { entryNameOf, type FormNotes, isSecret, NOTES, SECRET_AUTOCOMPLETE } from '@formglot/http/internal.ts';
import { type Path, toFieldName, toPath } from '@formglot/schema';
import { isWireType, kindOf, mapLeaves } from '@formglot/schema/internal.ts';
import { isSecretInput } from '../dom/secret-inputs.ts';
import type { Store } from '../state/store.ts';
import { textAt } from '../state/typed-text.ts';
import { renderAfterFields } from './render-after-fields.ts';
import type { RenderedField, ServerHtml } from './server-html.ts';

const toJson = (notes: FormNotes) =>
  JSON.stringify(notes, (_, value) => (typeof value === 'bigint' ? `${value}` : value));

/** `isMarked` says by a name whether its input is one for a secret. */
function isApart(store: Store, leaf: unknown, path: Path, isMarked: (name: string) => boolean): boolean {
  if (typeof leaf !== 'string') return leaf instanceof Blob;
  return isMarked(toFieldName(path)) || isSecret(path, store.schemaAt(path));
}

/** A disabled input is never sent, so it counts as none. */
function sentTypeOf({ type = '', autoComplete, disabled }: RenderedField = {}): string {
  if (type === 'password' || SECRET_AUTOCOMPLETE.test(`${autoComplete}`)) return 'password';
  return disabled ? '' : type.replace('checkboxes', 'checkbox');
}

/**
 * For a post before hydration: the values that the form was rendered with, and which inputs are more than text. It puts
 * off the component with this `id` until the fields have been rendered.
 */
export function writeNotes(store: Store, { locale, fields }: ServerHtml, id: string): string {
  renderAfterFields(store, id);
  const inputs = Array.from(fields, ([name, field]) => {
    const type = sentTypeOf(field);
    // Whatever control holds a boolean or a list, it sends nothing while nothing is ticked.
    const isTicked = /^(text|app)$/.test(type) && /^(boolean|array)$/.test(kindOf(store.schemaAt(toPath(name))));
    return [name, isTicked ? 'checkbox' : type] as const;
  }).filter(([, type]) => isWireType(type) || /^(app|password)$/.test(type));
  const isMarked = (name: string) => sentTypeOf(fields.get(name)) === 'password';
  const values = mapLeaves(store.values.at([]), (leaf, path) =>
    isApart(store, leaf, path, isMarked) ? undefined : leaf,
  );
  return toJson({ locale, values, inputs: Object.fromEntries(inputs) });
}

/**
 * Makes the entries of a running form say all that it holds. Its values go into the notes, exactly. Secrets and files
 * stay in entries of their own, where a server's log knows to look for them.
 */
export function completeEntries(store: Store, data: FormData): void {
  const named = new Set(data.keys());
  const isMarked = (name: string) => store.fields.at(name).some(({ elements }) => elements().some(isSecretInput));
  const apart: string[] = [];
  const replaced = new Set<string>();
  function take(leaf: unknown, path: Path): unknown {
    if (leaf instanceof Set || leaf instanceof FileList) return mapLeaves([...leaf], take, path);
    const [name, entry] = [toFieldName(path), entryNameOf(path)];
    if (isApart(store, leaf, path, isMarked)) {
      if (!replaced.has(entry)) data.delete(entry);
      replaced.add(entry);
      data.append(entry, leaf instanceof Blob ? leaf : `${leaf}`);
      apart.push(name);
      return null;
    }
    // An action that reads the entries by itself also finds the fields that have no input of their name.
    if (!named.has(name) && !named.has(entry) && (leaf ?? false) !== false)
      data.append(entry, textAt(store, path, 'text'));
    return leaf;
  }
  const values = mapLeaves(store.values.at([]), take);
  data.set(NOTES, toJson({ locale: store.language.locales().spelling, values, apart }));
}

/** A form's `FormData`, for the button that has submitted it. */
export function toFormData(store: Store, submitter: HTMLElement | undefined): FormData {
  const data = new FormData(store.fields.formElement());
  const { name, value } = Object(submitter);
  if (name) data.append(name, value);
  completeEntries(store, data);
  return data;
}

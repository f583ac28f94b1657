// What a person enters into the server's HTML before the field's component is hydrated.
import type { Path } from '@formglot/schema';
import { hasTwoReadings, readText, refused, spell } from '@formglot/schema/internal.ts';
import { labelOf, namedIn } from '../dom/find-control.ts';
import { currentLocales } from '../dom/page-language.ts';
import { isTextBox } from '../inputs/app-inputs.ts';
import { isNativeInput, isTicked, type NativeInput, readInputs } from '../inputs/native-value.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { toEdit } from '../state/typed-text.ts';
import type { Edit } from '../state/values.ts';
import { htmlOf } from './server-html.ts';

export type ApplyEdit = (path: Path, edit: Edit) => void;

/** From then on it is the field that writes to them. */
const hydrated = new WeakSet<Element>();

function wasEdited(input: NativeInput): boolean {
  if (hydrated.has(input)) return false;
  if ('options' in input) {
    const [first] = input.multiple || input.querySelector('[selected]') ? [] : input.options;
    return [...input.options].some((option) => option.selected !== (option.defaultSelected || option === first));
  }
  const box: Partial<HTMLInputElement> = Object(input);
  return isTicked(input) ? box.checked !== box.defaultChecked : box.value !== box.defaultValue;
}

function readBox(
  store: Store,
  path: Path,
  { value: text, defaultValue, type }: HTMLInputElement | HTMLTextAreaElement,
): Edit {
  const html = htmlOf(store);
  const found = store.schemaAt(path);
  const editsWire = defaultValue.includes('.') && defaultValue === `${html?.asRendered?.values.peek(path)}`;
  if (html?.locale) return toEdit(store, path, { text, type, editsWire }, html.locale);
  // The HTML was in English for want of a locale. A date's example said so, but a number has only the page to go by.
  const { spelling } = currentLocales(undefined, undefined, document);
  const edit = toEdit(store, path, { text, type, editsWire }, spelling);
  const inEnglish = readText(text, found, type, 'en');
  if (spell(edit.value, found, type, spelling) === undefined && !edit.typed?.isRefused)
    return toEdit(store, path, { text, type }, 'en');
  const isDoubtful =
    !Number.isFinite(Number(inEnglish)) && hasTwoReadings({ text, type }, inEnglish, found, [spelling]);
  return isDoubtful && edit.typed ? { value: refused(text), typed: { ...edit.typed, isRefused: true } } : edit;
}

/** The edit that a field's inputs have had since the server rendered them, if any. */
function findEarlyEdit(store: Store, path: Path, elements: readonly Element[]): Edit | undefined {
  const inputs = elements.filter(isNativeInput).filter((input) => !input.matches('[type=hidden],[aria-hidden=true]'));
  const edited = inputs.find(wasEdited);
  if (!edited) return undefined;
  if (isTextBox(edited) && !edited.validity.badInput) return readBox(store, path, edited);
  const [first = edited, ...more] = isTicked(edited) ? inputs.filter(isTicked) : [];
  return readInputs(store, path, [first, ...more]);
}

/** For the moment when a field is hydrated. Says whether there was an edit. */
export function takeEarlyEdit(store: Store, { name, path, elements }: FieldSubscription): boolean {
  // The other buttons of its group may belong to components that come after it.
  const named = namedIn(elements()[0]?.closest('form') ?? undefined, name);
  const inputs = named.length ? named : elements();
  const edit = findEarlyEdit(store, path, inputs);
  for (const input of inputs) hydrated.add(input);
  if (edit) store.edit(path, edit);
  return !!edit;
}

/** The inputs in a form that have the name of one of the schema's fields. */
function inputsByName(store: Store, form: Element): Map<string, HTMLElement[]> {
  const byName = new Map<string, HTMLElement[]>();
  for (const input of form.querySelectorAll<HTMLElement>(':is(input,select,textarea)[name]:not([type=hidden])')) {
    const name = `${input.getAttribute('name')}`;
    if (store.schemaAt(store.pathOf(name))) byName.set(name, [...(byName.get(name) ?? []), input]);
  }
  return byName;
}

/**
 * Reads the edits, before any field has written to its input. What it gives is for when the fields have subscribed: it
 * applies them, and stands in for the fields that are still to hydrate, until its own result is called.
 */
export function catchEarlyEdits(store: Store, form: Element, apply: ApplyEdit): () => () => void {
  const fields = Array.from(inputsByName(store, form), ([name, inputs]) => {
    const path = store.pathOf(name);
    return { name, path, inputs, edit: findEarlyEdit(store, path, inputs) };
  });
  return () => {
    const standIns = fields.flatMap(({ name, path, inputs, edit }) => {
      const isTaken = inputs.some((input) => hydrated.has(input));
      if (edit && !isTaken) apply(path, edit);
      if (isTaken || store.fields.at(name).some(({ reread }) => reread)) {
        for (const input of inputs) hydrated.add(input);
        return [];
      }
      const message = [...form.querySelectorAll<HTMLElement>('[data-part=error]')].find(
        ({ dataset }) => dataset.errorFor === name,
      );
      const standIn: FieldSubscription = {
        name,
        path,
        isStandIn: true,
        get showsProblems() {
          return !!message?.isConnected;
        },
        naming: { title: labelOf(inputs[0]) },
        elements: () => inputs.filter(({ isConnected }) => isConnected),
        render() {},
        reread() {
          const later = findEarlyEdit(store, path, standIn.elements());
          if (later) apply(path, later);
        },
      };
      return store.fields.add(standIn);
    });
    // React keeps events from a part that is not hydrated, and may replace that part.
    const follow = ({ target }: Event) => {
      if (target instanceof Element && form.contains(target))
        for (const field of store.fields.at(`${target.getAttribute('name')}`)) if (field.isStandIn) field.reread?.();
    };
    if (standIns.length) window.addEventListener('input', follow, true);
    return () => {
      window.removeEventListener('input', follow, true);
      for (const remove of standIns) remove();
    };
  };
}

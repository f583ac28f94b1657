import { type FormNotes, NOTES } from '@formglot/http/internal.ts';
import { isBlank, isWireType, kindOf, spellingsOf } from '@formglot/schema/internal.ts';
import { namedIn } from '../dom/find-control.ts';
import { isNativeInput, isTicked, type NativeInput } from '../inputs/native-value.ts';
import type { Store } from '../state/store.ts';

/** Whether the server's HTML had a value in it that a browser would send. */
function hadValue(input: NativeInput): boolean {
  if ('options' in input) return !!input.querySelector('[selected]:not([value=""])');
  return !input.matches(':disabled') && (isTicked(input) ? input.defaultChecked : !!Object(input).defaultValue);
}

/** Warns of each field that an action would get wrong, were the form posted before its script has run. */
export function checkNotes(store: Store, form: Element): void {
  const [text] = namedIn(form, NOTES).flatMap(
    (input) => (input.localName === 'input' && input.getAttribute('value')) || [],
  );
  if (!text) return;
  const { inputs = {} }: FormNotes = JSON.parse(text);
  const names = Array.from(form.querySelectorAll('[name]'), (input) => `${input.getAttribute('name')}`);
  for (const name of new Set([...Object.keys(inputs), ...names])) {
    const path = store.pathOf(name);
    const [found, held, noted = 'text'] = [store.schemaAt(path), store.values.peek(path), inputs[name]];
    const own = namedIn(form, name).filter(isNativeInput);
    const type = own.find((input) => !input.matches('[type=hidden],:disabled'))?.type ?? '';
    const isCleared = /^(checkbox|radio)$/.test(noted) || own.some((input) => !input.matches(':disabled,select:empty'));
    const isLost = isCleared && ![held].flat().every((part) => !part || isBlank(part)) && !own.some(hadValue);
    const isMisread = /^(checkbox|radio)$/.test(type)
      ? noted !== type && (kindOf(found) === 'boolean' || !isWireType(noted)) && noted !== 'app'
      : /^(number|range)$/.test(type) && !isWireType(noted) && spellingsOf(found).length;
    const advice = isLost
      ? "Render its value into an input of that name, or give the hook the input's `type`"
      : 'Give the hook that `type`, and render the field before any Suspense boundary that waits on the server';
    if (found && (isLost || isMisread))
      console.warn(
        `formglot: before hydration, a submit would ${isLost ? 'lose' : `misread the ${type} input`} "${name}". ${advice}.`,
      );
  }
}

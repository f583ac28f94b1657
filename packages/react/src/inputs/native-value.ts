// What each kind of native input holds, and how it is made to show a value.

import type { Path } from '@formglot/schema';
import {
  choicesOf,
  defaultOf,
  type Inspection,
  inspect,
  isSame,
  kindOf,
  readText,
  UNREADABLE,
  writeText,
} from '@formglot/schema/internal.ts';
import type { Store } from '../state/store.ts';
import { textAt, toEdit } from '../state/typed-text.ts';
import type { Edit } from '../state/values.ts';

export type NativeInput = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const CHOICE = /^(select|checkbox|radio)/;

export function isNativeInput(element: Element): element is NativeInput {
  return /^(input|select|textarea)$/.test(element.localName);
}

export function isTicked(input: NativeInput): input is HTMLInputElement {
  return input.type === 'checkbox' || input.type === 'radio';
}

/** Whether the browser may keep what is typed to itself, as it does half a date. */
export function canHideText({ type }: NativeInput): boolean {
  return /^(date|time|month|week|number)/.test(type);
}

/** The browser makes an input's `validity` when it is first asked for, so only those are asked that can have this. */
function hidesText(input: NativeInput): boolean {
  return canHideText(input) && input.validity.badInput;
}

/** The values that one can choose with an input. */
export function offeredBy(input: NativeInput): string[] {
  return 'options' in input ? Array.from(input.options, ({ value }) => value) : isTicked(input) ? [input.value] : [];
}

/** All that a person can change about an input. */
export function stateOf(input: NativeInput): unknown {
  if ('options' in input) return Array.from(input.selectedOptions, ({ value }) => value);
  if (input.type === 'file') return Array.from(Object(input).files ?? []);
  return isTicked(input) ? input.checked : hidesText(input) ? UNREADABLE : input.value;
}

/** What a field's inputs say. There are several only in a group of boxes or buttons. */
export function readInputs(store: Store, path: Path, inputs: readonly [NativeInput, ...NativeInput[]]): Edit {
  const [input] = inputs;
  const { type } = input;
  if (type === 'file') {
    const files = [stateOf(input)].flat();
    return { value: Object(input).multiple ? files : files[0] };
  }
  if (!CHOICE.test(type))
    return hidesText(input) ? { value: UNREADABLE } : toEdit(store, path, { text: input.value, type });

  const found = store.schemaAt(path);
  const isList = kindOf(found) === 'array';
  if (type === 'checkbox' && !isList && inputs.length === 1) return { value: stateOf(input) };
  const item = found && isList ? inspect(found.core.item) : found;
  const read = (text: string) => readText(text, item, type, 'en');
  const texts = inputs.flatMap((each) =>
    isTicked(each) ? (each.checked ? each.value : []) : (stateOf(each) as string[]),
  );
  if (type === 'radio' || type === 'select-one') {
    const [text = ''] = texts;
    return {
      value: type === 'radio' && !texts.length ? undefined : read(text),
      looksLike: (other) => writeText(other, found, type, 'en') === text,
    };
  }
  // What a filter has hidden stays ticked. What the schema does not offer could never be unticked, and goes.
  const choices = item && choicesOf(item.core)?.map(String);
  const offered = new Set(inputs.flatMap(offeredBy));
  const before = [store.values.at(path) ?? []].flat().map(String);
  const chosen = [
    ...before.filter((text) => text && !offered.has(text) && (choices?.includes(text) ?? true)),
    ...texts,
  ];
  if (choices && chosen.length > texts.length) chosen.sort((a, b) => choices.indexOf(a) - choices.indexOf(b));
  const looksLike = (other: unknown) => isSame([other ?? []].flat().map(String).sort(), [...chosen].sort());
  return { value: chosen.map(read), looksLike };
}

/** A box or a select has to show the default that a record's `null` stands for. */
export function choiceFor(value: unknown, found: Inspection | undefined): unknown {
  return value === null && found && !found.wrappers.some(({ type }) => type.startsWith('null'))
    ? (defaultOf(found) ?? null)
    : value;
}

function writeFiles(input: NativeInput, value: unknown): void {
  const files = [value].flat().filter((item) => item instanceof File);
  if (!files.length) input.value = '';
  // jsdom has no `DataTransfer`.
  else if (!isSame(files, stateOf(input)) && globalThis.DataTransfer) {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    Object.assign(input, { files: transfer.files });
  }
}

function writeChoice(input: NativeInput, value: unknown): void {
  const chosen = [value ?? ''].flat().map((item) => writeText(item, undefined, input.type, 'en'));
  if (isTicked(input)) {
    const isYes = input.type === 'checkbox' && !Array.isArray(value) && /^(true|1|yes)$/i.test(`${value}`);
    input.checked = isYes || chosen.includes(input.value);
  } else if ('options' in input && input.multiple) {
    for (const option of input.options) option.selected = chosen.includes(option.value);
  } else if ('options' in input && input.options.length) {
    input.value = chosen[0] ?? '';
    // A value that is not offered leaves the placeholder showing.
    if (input.selectedIndex < 0) input.value = '';
  }
}

export function writeInput(store: Store, path: Path, input: NativeInput): void {
  const [{ type }, value] = [input, store.values.peek(path)];
  if (type === 'file') writeFiles(input, value);
  else if (CHOICE.test(type)) writeChoice(input, choiceFor(value, store.schemaAt(path)));
  else {
    const text = textAt(store, path, type);
    if (input.value !== text || hidesText(input)) input.value = text;
    if (process.env.NODE_ENV !== 'production' && canHideText(input) && text && !input.value && value !== UNREADABLE)
      console.warn(
        `formglot: a ${type} input cannot show the value of "${input.name}", which is still sent. Leave out its \`type\`.`,
      );
  }
}

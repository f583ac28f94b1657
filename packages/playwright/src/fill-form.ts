import type { Locator } from '@playwright/test';
import type { Scope } from './scope.ts';
import { advance, marksIn, readSteps, stepOf } from './steps.ts';

type Scalar = string | number | boolean | null;

interface FilePayload {
  readonly name: string;
  readonly mimeType: string;
  readonly buffer: Buffer;
}

/**
 * The values for `fillForm`, nested as the form's are or under dotted names. `null` clears an input, and `undefined`
 * leaves it alone.
 */
export interface FormValues {
  readonly [key: string]: FormValue;
}
type FormValue = Scalar | undefined | FilePayload | FormValues | readonly FormValue[];

/** Options of `fillForm`, for lists whose rows have to be added first. */
export interface FillOptions {
  /** Called for each row that is not on the page, with its list's name. It clicks the app's button for adding one. */
  readonly addRow?: (list: string) => Promise<unknown>;
}

const quote = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;
const isFile = (value: FormValue): value is FilePayload => Object(value).buffer instanceof Uint8Array;
const isGroup = (value: FormValue): value is FormValues =>
  typeof value === 'object' && !!value && !Array.isArray(value) && !isFile(value);

/** A key that needs quotes in a name may also be a dotted name itself: `{ 'address.city': … }`. */
function namesFor(parents: readonly string[], key: string | number): string[] {
  const needsQuotes = typeof key === 'string' && /^\d*$|[.[\]"]/.test(key);
  return parents.flatMap((parent) => [
    parent ? `${parent}.${key}` : `${key}`,
    ...(needsQuotes ? [`${parent}[${JSON.stringify(key)}]`] : []),
  ]);
}

function find(scope: Scope, names: readonly string[], match: (name: string) => string[]): Locator {
  return scope.locator(`:is(input,select,textarea):is(${names.flatMap(match).join()}):not([type=hidden])`);
}

const exactly = (name: string) => [`[name=${quote(name)}]`];
const atOrBelow = (name: string) => [...exactly(name), `[name^=${quote(`${name}.`)}]`, `[name^=${quote(`${name}[`)}]`];

/** A UI kit's hidden input cannot be typed in, but takes text as it does autofill. A picker passes over what it cannot read. */
async function fillStandIn(control: Locator, text: string): Promise<void> {
  const refusedBy = await control.evaluate(async (input: HTMLInputElement, given) => {
    const before = input.value;
    // React ignores a value that is set through the element's own property.
    Reflect.set(HTMLInputElement.prototype, 'value', given, input);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
    return input.value !== given && (input.value === before || !input.value) && input.name;
  }, text);
  if (refusedBy)
    throw new Error(`The control of "${refusedBy}" did not take "${text}". Write it as the control shows it`);
}

async function fillControl(controls: Locator, value: FormValue): Promise<void> {
  const control = controls.first();
  const { type, inputMode, isStandIn } = await control.evaluate((input: HTMLInputElement) => {
    // A long generated group folds its optional fields away.
    for (let box = input.closest('details'); box; box = box.parentElement?.closest('details') ?? null) box.open = true;
    // Only a `Field` says by its keyboard whether it reads a number.
    const keyboard = input.inputMode || (input.closest('[data-control]') ? '' : 'text');
    return {
      type: input.type,
      inputMode: keyboard,
      isStandIn: input.localName === 'input' && input.ariaHidden === 'true',
    };
  });
  const items = [value ?? []].flat();
  const texts = items.map(String);
  if (type === 'file') return control.setInputFiles(items.every(isFile) ? items : texts);
  if (type.startsWith('select'))
    return void (await control.selectOption(value === null && type === 'select-one' ? '' : texts));
  const withValue = (text: string) => controls.and(controls.page().locator(`[value=${quote(text)}]`));
  if (type === 'radio') return withValue(`${value}`).check();
  if (type === 'checkbox' && typeof value === 'boolean') return control.setChecked(value);
  if (type === 'checkbox') {
    for (const box of await controls.all()) if (!texts.includes(await box.inputValue())) await box.uncheck();
    for (const text of texts) await withValue(text).check();
    return;
  }
  const text = Array.isArray(value) ? JSON.stringify(value) : texts.join();
  if (isStandIn) return fillStandIn(control, text);
  // In some languages 1.234 is a whole number. With a zero in front it has one reading in all of them.
  const isAmbiguous = typeof value === 'number' && type !== 'number' && /^(decimal|text)$/.test(inputMode);
  return control.fill(isAmbiguous ? text.replace(/^-?(?=[1-9]\d{0,2}\.\d{3}$)/, (sign) => `${sign}0`) : text);
}

interface Filling extends FillOptions {
  /** The names that have been filled. */
  readonly done: Set<string>;
  /** A value has been left for a later step. */
  isUnfinished?: boolean;
}

/** Whether a name's turn has come. In a form with no steps it always has. */
async function isDue(scope: Scope, names: readonly string[], mustWait: boolean, filling: Filling): Promise<boolean> {
  const controls = find(scope, names, atOrBelow);
  // The server's HTML does not tell of steps yet.
  if (mustWait) await controls.or(marksIn(scope)).first().waitFor({ state: 'attached' });
  const steps = await readSteps(scope);
  if (!steps) return true;
  const last = steps.names.length - 1;
  const step = stepOf(steps, names) ?? ((await controls.count()) ? steps.index : last);
  if (step < steps.index) throw new Error(`"${names[0]}" is on step ${step + 1}, and fillForm does not go back`);
  filling.isUnfinished ||= step > steps.index;
  return step === steps.index;
}

async function fillAt(scope: Scope, names: readonly string[], value: FormValue, options: Filling): Promise<void> {
  const [name = ''] = names;
  if (value === undefined || options.done.has(name)) return;
  // A group's fields may be on several steps.
  if (!isGroup(value)) {
    if (!(await isDue(scope, names, !Array.isArray(value), options))) return;
    options.done.add(name);
  }
  const controls = find(scope, names, exactly);
  if (Array.isArray(value)) {
    // A list is one control, such as a checkbox group, or else rows.
    if (value.length && !options.addRow) await find(scope, names, atOrBelow).first().waitFor({ state: 'attached' });
    if (await controls.count()) return fillControl(controls, value);
    for (const [index, row] of value.entries()) {
      const rowNames = namesFor(names, index);
      if (!(await find(scope, rowNames, atOrBelow).count())) await options.addRow?.(name);
      await fillAt(scope, rowNames, row, options);
    }
  } else if (isGroup(value)) {
    for (const [key, part] of Object.entries(value)) await fillAt(scope, namesFor(names, key), part, options);
  } else await fillControl(controls, value);
}

/**
 * Fills inputs from nested values, in the order given, waiting for each. Text is typed as it is, a number means the same
 * in every language, and `null` clears. A file input takes paths or payloads. With `useSteps`, it goes on from step to
 * step while values are left, and never submits the last.
 *
 * @example
 * await fillForm(page, { email: 'mira@example.com', items: [{ price: 9.9 }], terms: true });
 */
export async function fillForm(scope: Scope, values: FormValues, options: FillOptions = {}): Promise<void> {
  // The look for missing rows does not wait, so the form has to be there first.
  await scope.locator('input,select,textarea,button').first().waitFor({ state: 'attached' });
  const filling: Filling = { ...options, done: new Set() };
  do {
    if (filling.isUnfinished) await advance(scope);
    filling.isUnfinished = false;
    await fillAt(scope, [''], values, filling);
  } while (filling.isUnfinished);
}

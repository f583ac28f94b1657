import type { Locator } from '@playwright/test';
import type { Scope } from './scope.ts';

type Scalar = string | number | boolean | null;

interface FilePayload {
  readonly name: string;
  readonly mimeType: string;
  readonly buffer: Buffer;
}

export interface FormValues {
  readonly [key: string]: FormValue;
}
type FormValue = Scalar | undefined | FilePayload | FormValues | readonly FormValue[];

export interface FillOptions {
  /** Called for each row that is not on the page, with its list's name. It clicks the app's button for adding one. */
  readonly addRow?: (list: string) => Promise<unknown>;
}

const quote = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;
const isFile = (value: FormValue): value is FilePayload => Object(value).buffer instanceof Uint8Array;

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

async function fillControl(controls: Locator, value: FormValue): Promise<void> {
  const control = controls.first();
  const { type, inputMode } = await control.evaluate((input: HTMLInputElement) => ({
    type: input.type,
    inputMode: input.inputMode,
  }));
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
  // In some languages 1.234 is a whole number. With a zero in front it has one reading in all of them.
  const isAmbiguous = typeof value === 'number' && type !== 'number' && /^(decimal|text)$/.test(inputMode);
  return control.fill(isAmbiguous ? text.replace(/^-?(?=[1-9]\d{0,2}\.\d{3}$)/, (sign) => `${sign}0`) : text);
}

async function fillAt(scope: Scope, names: readonly string[], value: FormValue, options: FillOptions): Promise<void> {
  if (value === undefined) return;
  const controls = find(scope, names, exactly);
  if (Array.isArray(value)) {
    // A list is one control, such as a checkbox group, or else rows.
    if (value.length && !options.addRow) await find(scope, names, atOrBelow).first().waitFor({ state: 'attached' });
    if (await controls.count()) return fillControl(controls, value);
    for (const [index, row] of value.entries()) {
      const rowNames = namesFor(names, index);
      if (!(await find(scope, rowNames, atOrBelow).count())) await options.addRow?.(names[0] ?? '');
      await fillAt(scope, rowNames, row, options);
    }
  } else if (typeof value === 'object' && value && !isFile(value)) {
    for (const [key, part] of Object.entries(value)) await fillAt(scope, namesFor(names, key), part, options);
  } else await fillControl(controls, value);
}

/**
 * Fills inputs from nested values, in the order given, waiting for each. Text is typed as it is, a number means the same
 * in every language, and `null` clears. A file input takes paths or payloads.
 *
 * @example
 * await fillForm(page, { email: 'mira@example.com', items: [{ price: 9.9 }], terms: true });
 */
export async function fillForm(scope: Scope, values: FormValues, options: FillOptions = {}): Promise<void> {
  // The look for missing rows does not wait, so the form has to be there first.
  await scope.locator('input,select,textarea,button').first().waitFor({ state: 'attached' });
  await fillAt(scope, [''], values, options);
}

// A form with `useSteps` has its steps' names in `data-steps`, and the current one's index in `data-step`.
import type { Locator } from '@playwright/test';
import { errorsOn } from './read-page.ts';
import type { Scope } from './scope.ts';

interface Steps {
  readonly names: readonly (readonly string[])[];
  readonly index: number;
}

/** The scope may be the form itself. */
export function marksIn(scope: Scope): Locator {
  return scope.locator('xpath=descendant-or-self::form[@data-steps]');
}

export async function readSteps(scope: Scope): Promise<Steps | undefined> {
  const [marks] = await marksIn(scope).evaluateAll((forms) => forms.map(({ dataset }) => ({ ...dataset })));
  return marks && { names: JSON.parse(`${marks.steps}`), index: Number(marks.step) };
}

/** The step that has a field, given by its spellings, or the nearest group above it. */
export function stepOf({ names, index }: Steps, spellings: readonly string[]): number | undefined {
  const covers = (own: string) =>
    spellings.some((name) => `${name.replaceAll('[', '.[')}.`.startsWith(`${own.replaceAll('[', '.[')}.`));
  const depths = names.map((step) => Math.max(0, ...step.filter(covers).map(({ length }) => length)));
  const deepest = Math.max(...depths);
  return deepest ? (depths[index] === deepest ? index : depths.indexOf(deepest)) : undefined;
}

/** Submits a step that is not the last, and waits for the next. */
export async function advance(scope: Scope): Promise<void> {
  const form = marksIn(scope).first();
  const from = await form.evaluate(async (element: HTMLFormElement) => {
    const { step } = element.dataset;
    element.requestSubmit();
    do await new Promise((resolve) => setTimeout(resolve, 20));
    while (element.hasAttribute('data-submitting') && element.isConnected);
    return Number(step);
  });
  if (Number((await readSteps(scope))?.index) > from) return;
  const errors = (await errorsOn(scope)).map(({ name, code, text }) => `\n  ${name} [${code}] ${text}`);
  throw new Error(`fillForm has values for a later step, but step ${from + 1} did not pass:${errors.join('')}`);
}

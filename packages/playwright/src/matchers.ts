import { expect as base, type Expect, type ExpectMatcherState, type MatcherReturnType } from '@playwright/test';
import { errorsOn, type Seen, toastsOn } from './read-page.ts';
import type { Scope } from './scope.ts';

/** What a matcher looks for: a problem's code, a part of the message, or a regular expression for the message. */
export type TextOrCode = string | RegExp;

/** The last argument of each matcher, for how long it waits. */
export interface MatcherOptions {
  /** Milliseconds to wait. The default is the timeout of Playwright's `expect`. */
  readonly timeout?: number;
}

type Matcher<TArgs extends unknown[]> = (
  this: ExpectMatcherState,
  scope: Scope,
  ...args: TArgs
) => Promise<MatcherReturnType>;

/** The matchers that Formglot adds to Playwright's `expect`. Each waits, and counts only what is visible. */
export type FormglotMatchers = {
  /** Passes when the field with this dotted name shows an error, with this code or text if one is given. */
  toHaveFieldError: Matcher<[name: string, textOrCode?: TextOrCode, options?: MatcherOptions]>;
  /** Passes when an error of the whole form is shown, with this code or text if one is given. */
  toHaveFormError: Matcher<[textOrCode?: TextOrCode, options?: MatcherOptions]>;
  /** It holds as soon as no error is on the page, so after a submit wait for that submit's result first. */
  toHaveNoErrors: Matcher<[options?: MatcherOptions]>;
  /** Passes when a toast is shown, with this code, text or kind (`success` or `error`) if one is given. */
  toHaveToast: Matcher<[textOrCode?: TextOrCode, options?: MatcherOptions]>;
};

interface Claim {
  readonly matcher: string;
  readonly wanted: string;
  readonly noun: string;
  readonly read: () => Promise<Seen[]>;
  readonly holds: (seen: Seen[]) => boolean;
}

function says({ code, text }: Seen, wanted: TextOrCode | undefined): boolean {
  if (typeof wanted !== 'string') return !wanted || text.search(wanted) >= 0;
  return code === wanted || text.includes(wanted.replace(/[\u2066-\u2069]/g, '').replace(/\s+/g, ' '));
}

function saying(wanted: TextOrCode | undefined): string {
  return wanted === undefined
    ? ''
    : ` with the code or text ${typeof wanted === 'string' ? JSON.stringify(wanted) : wanted}`;
}

/** Waits until the claim holds, or under `.not` until it does not. */
async function waitFor(state: ExpectMatcherState, claim: Claim, options?: MatcherOptions): Promise<MatcherReturnType> {
  const { isNot } = state;
  const timeout = options?.timeout ?? state.timeout;
  let seen: Seen[] | undefined;
  const attempt = async () => {
    seen = await claim.read();
    if (claim.holds(seen) === isNot) throw new Error('Not yet');
  };
  // `toPass` also tries again when a navigation interrupts the reading.
  await base(attempt)
    .toPass({ timeout, intervals: [20, 50, 100] })
    .catch(() => {});
  // On a busy machine the time may be over before the first reading is. The page is still read once, and that decides.
  seen ??= await claim.read();
  const lines = seen.map(({ name, code, text }) => `\n  ${name || '(form)'} [${code}] ${text}`).join('');
  return {
    name: claim.matcher,
    pass: claim.holds(seen),
    message: () =>
      `Expected${isNot ? ' the opposite of' : ''}: ${claim.wanted}\nWaited: ${timeout} ms\n${claim.noun} on the page:${lines || ' none'}`,
  };
}

function errorAt(matcher: string, scope: Scope, name: string, textOrCode: TextOrCode | undefined): Claim {
  return {
    matcher,
    wanted: `an error ${name ? `at ${JSON.stringify(name)}` : 'of the form'}${saying(textOrCode)}`,
    noun: 'Errors',
    read: () => errorsOn(scope),
    holds: (seen) => seen.some((error) => error.name === name && says(error, textOrCode)),
  };
}

/**
 * Formglot's matchers on their own, to add to an `expect` that you already extend.
 *
 * @example
 * export const expect = baseExpect.extend(matchers);
 */
export const matchers: FormglotMatchers = {
  toHaveFieldError(scope, name, textOrCode, options) {
    return waitFor(this, errorAt('toHaveFieldError', scope, name, textOrCode), options);
  },
  toHaveFormError(scope, textOrCode, options) {
    return waitFor(this, errorAt('toHaveFormError', scope, '', textOrCode), options);
  },
  toHaveNoErrors(scope, options) {
    const read = () => errorsOn(scope);
    return waitFor(
      this,
      { matcher: 'toHaveNoErrors', wanted: 'no errors', noun: 'Errors', read, holds: (seen) => !seen.length },
      options,
    );
  },
  toHaveToast(scope, textOrCode, options) {
    const holds = (seen: Seen[]) => seen.some((toast) => toast.name === textOrCode || says(toast, textOrCode));
    return waitFor(
      this,
      {
        matcher: 'toHaveToast',
        wanted: `a toast${saying(textOrCode)}`,
        noun: 'Toasts',
        read: () => toastsOn(scope),
        holds,
      },
      options,
    );
  },
};

/**
 * Playwright's `expect`, with matchers for a form's errors and toasts. They take a page or a form's locator.
 *
 * @example
 * await expect(page).toHaveFieldError('username', 'taken');
 */
export const expect: Expect<FormglotMatchers> = /* @__PURE__ */ base.extend(matchers);

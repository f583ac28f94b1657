import { expect as base, type Expect, type ExpectMatcherState, type MatcherReturnType } from '@playwright/test';
import { errorsOn, type Seen, toastsOn } from './read-page.ts';
import type { Scope } from './scope.ts';

/** A code, a part of the text, or a pattern for the text. */
export type TextOrCode = string | RegExp;

export interface MatcherOptions {
  readonly timeout?: number;
}

type Matcher<TArgs extends unknown[]> = (
  this: ExpectMatcherState,
  scope: Scope,
  ...args: TArgs
) => Promise<MatcherReturnType>;

export type FormglotMatchers = {
  toHaveFieldError: Matcher<[name: string, textOrCode?: TextOrCode, options?: MatcherOptions]>;
  /** A problem of the whole form, which is shown in the summary. */
  toHaveFormError: Matcher<[textOrCode?: TextOrCode, options?: MatcherOptions]>;
  /** It holds as soon as no error is on the page, so after a submit wait for that submit's result first. */
  toHaveNoErrors: Matcher<[options?: MatcherOptions]>;
  /** It also takes the toast's kind: `success` or `error`. */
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

/** For `expect.extend`, where an app has an `expect` of its own. */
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

/** Playwright's `expect`, with the matchers. */
export const expect: Expect<FormglotMatchers> = /* @__PURE__ */ base.extend(matchers);

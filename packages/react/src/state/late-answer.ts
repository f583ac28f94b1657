// `useActionState` and a router's `submit` return nothing. Their answer comes as an option, in a later render.
import { problem } from '@formglot/schema';
import { lastMove } from '../dom/watch-pointer.ts';
import type { Store } from './store.ts';

/** The form has gone before its answer came. A redirect does that, and so does an error boundary. */
export const NO_ANSWER: unique symbol = Symbol();

/** How an `onSubmit` or an action is called, so that its real answer can be waited for. */
export async function answerOf(
  store: Store,
  call: () => unknown,
  waitForRender: () => Promise<void>,
): Promise<unknown> {
  const before = store.options();
  // What ends before the next task cannot have heard from a server.
  let isImmediate = true;
  const timer = setTimeout(() => (isImmediate = false));
  const move = lastMove();
  const given = call();
  const returned = await Promise.resolve(given).finally(() => clearTimeout(timer));
  const hasResult = 'result' in before;
  if (returned !== undefined || (before.onSubmit && !hasResult && !('problems' in before))) return returned;
  await waitForRender();
  if (store.isClosed()) return isImmediate || hasResult ? NO_ANSWER : undefined;

  const { result, problems } = store.options();
  if (result && result !== before.result) return result;
  // A router has no result when its action has redirected to the same page, but also when a link has cut it off.
  const mayBeCutOff = lastMove() !== move;
  if (hasResult) return result || isImmediate || mayBeCutOff ? [problem([], 'unconfirmed')] : undefined;
  if (process.env.NODE_ENV !== 'production' && !given && !before.onSubmit && !('problems' in before))
    console.warn(
      'formglot: the action returned nothing, which counts as a success. Pass its state as `result` or `problems`.',
    );
  return !before.onSubmit && isImmediate && problems?.length ? problems : undefined;
}

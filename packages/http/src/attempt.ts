/** The work's result, or `undefined` if it throws. A reader that stumbles over a body must not stop the next one. */
export function attempt<TResult>(work: () => TResult): TResult | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

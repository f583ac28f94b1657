import { startTransition, useEffect, useState } from 'react';

/**
 * Gives a function that resolves once the transitions under way are on screen. React holds a transition back while an
 * async action is pending, and then renders both together.
 */
export function useTransitions(): () => Promise<void> {
  const [waiting, setWaiting] = useState<{ readonly resolve: () => void }>();
  useEffect(() => waiting?.resolve(), [waiting]);
  return () => new Promise((resolve) => startTransition(() => setWaiting({ resolve })));
}

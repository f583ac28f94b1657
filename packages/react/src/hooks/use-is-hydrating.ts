import { useSyncExternalStore } from 'react';

const never = () => () => {};
const [no, yes] = [() => false, () => true];

/** True on the server, and in the render that hydrates the component. */
export function useIsHydrating(): boolean {
  return useSyncExternalStore(never, no, yes);
}

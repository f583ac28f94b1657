import { useSyncExternalStore } from 'react';

const never = () => () => {};

/** True on the server, and in the render that hydrates the component. */
export function useIsHydrating(): boolean {
  return useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
}

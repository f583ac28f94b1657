import { useEffect } from 'react';

/** Asks before a link of the navigation is followed. Those stay in the page, so the browser would not. */
export function useBlocker(isBlocking: boolean, question: string) {
  useEffect(() => {
    function ask(event: MouseEvent) {
      const isLink = event.target instanceof Element && event.target.closest('nav a:not([aria-current])');
      if (isBlocking && isLink && !confirm(question)) event.preventDefault();
    }
    addEventListener('click', ask);
    return () => removeEventListener('click', ask);
  }, [isBlocking, question]);
}

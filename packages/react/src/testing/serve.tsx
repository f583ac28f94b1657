import { createTranslator } from '@formglot/messages';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import { expect, onTestFinished, vi } from 'vitest';
import { idle } from './mount.tsx';

/** As on a server, where every catalog is there from the start. */
export const translator = createTranslator();
await translator.load('de');

/** Puts a page's HTML from the server on screen. Hydrating it must log nothing. */
export function serve(element) {
  const container = document.body.appendChild(document.createElement('div'));
  const [logged, warned] = ['error', 'warn'].map((method) => vi.spyOn(console, method).mockImplementation(() => {}));
  let [root, current] = [];
  function load(next) {
    current = next;
    container.innerHTML = '';
    container.innerHTML = renderToString(<StrictMode>{next}</StrictMode>);
    // React 18 warns of layout effects when its server renderer runs in a page.
    logged.mockClear();
  }
  load(element);
  onTestFinished(() => {
    root?.unmount();
    container.remove();
    const calls = [...logged.mock.calls];
    for (const spy of [logged, warned]) spy.mockRestore();
    expect(calls).toEqual([]);
  });
  return {
    load,
    warnings: () => warned.mock.calls.join('\n'),
    /** What the browser posts when the form is next submitted. */
    nextPost: () =>
      new Promise((resolve) =>
        container.querySelector('form').addEventListener('submit', (event) => {
          event.preventDefault();
          resolve(new FormData(event.target, event.submitter));
        }),
      ),
    /** All that a person sees. */
    look: () => [
      container.textContent,
      ...Array.from(container.querySelectorAll('a,select,textarea,input:not([type=hidden])'), (each) =>
        [each.hash, each.value, each.checked, each.ariaInvalid].join(),
      ),
    ],
    async hydrate(next = current) {
      root = hydrateRoot(container, <StrictMode>{next}</StrictMode>, { onRecoverableError: console.error });
      await idle();
      await idle();
    },
  };
}

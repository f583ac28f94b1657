// What the pointer is doing right now, anywhere on the page. One set of listeners serves all forms.
import { currentEvent, type Listeners, watchPage } from './watch-page.ts';

let isPointerDown = false;
let clicks = 0;
let moves = 0;
const waiting = new Set<() => void>();

function release(): void {
  isPointerDown = false;
  for (const work of waiting) {
    waiting.delete(work);
    work();
  }
}

const LISTENERS: Listeners = {
  // A test may press and never release. A tap sends its `mousedown`, and so its blur, after the `pointerup`.
  'pointerdown mousedown': (event) => (isPointerDown = event.isTrusted),
  // The click is still to come, and its target has to stay on the page until then.
  'pointerup mouseup': () => setTimeout(release),
  // A menu that opens may swallow the release.
  'pointercancel contextmenu keydown': release,
  click(event) {
    clicks = Object(event).detail;
    setTimeout(() => (clicks = 0));
    if (Object(event.target).closest?.('a,:is(button,[role]):not([data-submitting] *)')) moves++;
    release();
  },
  popstate: () => moves++,
  change: (event) => Object(event.target).closest?.('[data-submitting]') || moves++,
};

export function watchPointer(): void {
  watchPage(LISTENERS);
}

/** For work that moves things on the page. Under a pressed pointer, that would make the click miss. */
export function whenPointerIsUp(work: () => void): void {
  if (isPointerDown) waiting.add(work);
  else work();
}

/** It is another number once the person has done what may have started a navigation. */
export function lastMove(): number {
  return moves;
}

/** The second click of a double click would submit again, if the first was answered in between. */
export function isDoubleClick(): boolean {
  return clicks > 1 && /^(click|submit)$/.test(`${currentEvent()?.type}`);
}

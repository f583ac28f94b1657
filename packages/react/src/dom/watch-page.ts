// What the person is doing right now, anywhere on the page. One set of listeners serves all forms.

let isPointerDown = false;
let clicks = 0;
let composingIn: EventTarget | undefined;
let wereLinesPasted = false;
let moves = 0;
const waiting = new Set<() => void>();
const passwordInputs = new WeakSet<object>();

function release(): void {
  isPointerDown = false;
  for (const work of waiting) {
    waiting.delete(work);
    work();
  }
}

const LISTENERS: Readonly<Record<string, (event: Event) => unknown>> = {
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
  compositionstart: (event) => (composingIn = event.composedPath()[0]),
  'compositionend focusout': () => (composingIn = undefined),
  paste: (event) => (wereLinesPasted = /[\r\n]/.test(Object(event).clipboardData?.getData('text').trim())),
  'focusin input': (event) => notePasswordInput(Object(event.composedPath()[0])),
};

export function watchPage(): void {
  for (const [types, listener] of Object.entries(LISTENERS))
    for (const type of types.split(' ')) window.addEventListener(type, listener, true);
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

/** The event that is being handled. Controls hand on a value without it. */
export function currentEvent(): Event | undefined {
  return globalThis.window?.event;
}

/** The second click of a double click would submit again, if the first was answered in between. */
export function isDoubleClick(): boolean {
  return clicks > 1 && /^(click|submit)$/.test(`${currentEvent()?.type}`);
}

/** Whether an IME is composing, in this input or with none given in any. */
export function isComposing(input?: EventTarget): boolean {
  return !!Object(composingIn).isConnected && (input ?? composingIn) === composingIn;
}

/** An input joins pasted lines with spaces, so that the cells `12` and `345` would be read as one number. */
export function isPastingLines(): boolean {
  return wereLinesPasted && Object(currentEvent()).inputType === 'insertFromPaste';
}

export function notePasswordInput(input: { type?: string }): void {
  if (input.type === 'password') passwordInputs.add(input);
}

export function wasPasswordInput(element: Element): boolean {
  return passwordInputs.has(element);
}

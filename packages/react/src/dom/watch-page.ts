// What the person is typing right now, anywhere on the page. One set of listeners serves all forms.

let composingIn: EventTarget | undefined;
let wereLinesPasted = false;
const passwordInputs = new WeakSet<object>();

/** By the types of event, with spaces between them. */
export type Listeners = Readonly<Record<string, (event: Event) => unknown>>;

const LISTENERS: Listeners = {
  compositionstart: (event) => (composingIn = event.composedPath()[0]),
  'compositionend focusout': () => (composingIn = undefined),
  paste: (event) => (wereLinesPasted = /[\r\n]/.test(Object(event).clipboardData?.getData('text').trim())),
  'focusin input': (event) => notePasswordInput(Object(event.composedPath()[0])),
};

export function watchPage(listeners: Listeners = LISTENERS): void {
  for (const [types, listener] of Object.entries(listeners))
    for (const type of types.split(' ')) globalThis.window?.addEventListener?.(type, listener, true);
}

/** The event that is being handled. Controls hand on a value without it. */
export function currentEvent(): Event | undefined {
  return globalThis.window?.event;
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

// What the runner calls in the page. Each action is timed until its effect is in the DOM, and fails if it never is.
import { validate } from 'formglot/schema';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as v from 'valibot';
import { formglotSchema, plainSchema, valuesFor } from './workload.js';

const contenders = import.meta.glob('./contenders/*.jsx');
const container = document.body.appendChild(document.createElement('div'));
const root = createRoot(container);
const messages = () => container.querySelectorAll('[data-part=error]');
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function timeUntil(action, isDone) {
  await painted();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      const end = performance.now();
      if (!isDone()) return;
      observer.disconnect();
      resolve(end - start);
    });
    observer.observe(container, { childList: true, subtree: true, characterData: true });
    const start = performance.now();
    action();
  });
}

window.load = async (name, fields, state) => {
  const { App, speaks } = await contenders[`./contenders/${name}.jsx`]();
  const values = valuesFor(fields, state === 'invalid');
  const render = (locale) =>
    flushSync(() => root.render(<App values={values} locale={locale} isRefused={state === 'refused'} />));
  window.actions = {
    /** Up to the next task, so that effects and the renders that they cause count too. */
    async mount() {
      const { port1, port2 } = new MessageChannel();
      const start = performance.now();
      // Hidden, so that the browser's own layout is not timed.
      container.hidden = true;
      render('en');
      for (let task = 0; task < 2; task++) {
        await new Promise((resolve) => {
          port1.onmessage = resolve;
          port2.postMessage(0);
        });
      }
      const time = performance.now() - start;
      container.hidden = false;
      if (container.querySelectorAll('input')[fields - 4]?.value !== 'Mira') throw new Error('The form did not mount');
      await painted();
      return time;
    },
    submit: () =>
      timeUntil(
        () => container.querySelector('form').requestSubmit(),
        () => messages().length === fields * 0.75,
      ),
    /** Makes the name in the middle row too short, or mends it. */
    keystroke() {
      const input = container.querySelectorAll('input')[Math.floor(fields / 8) * 4];
      const isBreaking = input.value !== 'M';
      input.focus();
      const type = () => {
        setValue.call(input, isBreaking ? 'M' : 'Mi');
        input.dispatchEvent(new InputEvent('input', { bubbles: true }));
      };
      return timeUntil(type, () => !!input.parentElement.querySelector('[data-part=error]') === isBreaking);
    },
    language() {
      const last = [...messages()].at(-1);
      const before = last.textContent;
      return speaks
        ? timeUntil(
            () => render('de'),
            () => last.textContent !== before,
          )
        : undefined;
    },
  };
};

/** Both sides take turns, so that neither gets the warmer machine. */
window.timeValidate = (rows, runs) => {
  const values = valuesFor(rows * 4, false);
  const sides = {
    formglot: () => validate(formglotSchema, values).value,
    valibot: () => v.safeParse(plainSchema, values).output,
  };
  if (JSON.stringify(sides.formglot()) !== JSON.stringify(sides.valibot())) throw new Error('The two sides disagree');
  const times = { formglot: [], valibot: [] };
  for (let run = 0; run < runs; run++) {
    for (const [name, side] of Object.entries(sides)) {
      const start = performance.now();
      side();
      times[name].push(performance.now() - start);
    }
  }
  return times;
};

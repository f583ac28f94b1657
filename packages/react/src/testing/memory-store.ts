import { createTranslator } from '@formglot/messages';
import { valueAt } from '@formglot/schema/internal.ts';
import { addChecks } from '../state/checks.ts';
import { withValue } from '../state/snapshot.ts';
import { createStore } from '../state/store.ts';

/** Keeps the values as react-hook-form would, with no React and no page. */
export function memoryHost(defaultValues = {}) {
  const held = { values: defaultValues, clean: defaultValues };
  const put = (path, value) => {
    held.values = withValue(held.values, path, value);
  };
  return {
    held,
    put,
    edit: put,
    read: (path) => structuredClone(valueAt(held.values, path)),
    setClean(path, value) {
      held.clean = withValue(held.clean, path, value);
    },
  };
}

export function memoryStore(options, locale = 'en') {
  const host = memoryHost(options.defaultValues);
  const store = createStore(
    host,
    { onSubmit() {}, ...options },
    { language: locale, spelling: locale },
    createTranslator(),
    { load() {}, start: () => addChecks(store, () => {}) },
  );
  store.getReady();
  /** Puts something on screen for a name. */
  function subscribe(name, more) {
    const field = { name, path: store.pathOf(name), showsProblems: true, elements: () => [], renders: 0, ...more };
    field.render = () => field.renders++;
    field.leave = store.fields.add(field);
    return field;
  }
  return {
    store,
    host,
    subscribe,
    set: (name, value) => store.edit(store.pathOf(name), { value }),
    codes: (name) => store.visibleProblems.at(name).map(({ code }) => code),
    submit: () =>
      store.submission.submit({ afterTransitions: async () => {} }, async (send) => {
        const { hasProblems, value } = await store.submission.validate();
        return hasProblems || send(value);
      }),
  };
}

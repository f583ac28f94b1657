import { type Path, problem, toFieldName } from '@formglot/schema';
import { isSame, startsWith } from '@formglot/schema/internal.ts';
import { eventBox, readHandedOver } from '../inputs/app-inputs.ts';
import type { Store } from '../state/store.ts';
import type { Errors } from './errors.ts';
import type { Rhf } from './internals.ts';
import { fromRhfValue, toRhfName, toRhfValue } from './names.ts';
import { noteWatched, takeBack } from './watched-text.ts';

type Method = Exclude<keyof Rhf, 'control' | 'formState'>;
// biome-ignore lint/suspicious/noExplicitAny: most of these methods are overloaded, and each overload is handed on as it is
type AnyCall = (...args: any[]) => any;

/** A row for each method of `form.rhf`. A test fails when react-hook-form has one that is not here. */
export function adaptMethods(
  store: Store,
  rhf: Rhf,
  errors: Errors,
  register: Rhf['register'],
): Record<Method, AnyCall> {
  const { values, serverProblems } = store;
  const own: Record<Method, AnyCall> = rhf;
  const pathsOf = (names: string | readonly string[] | undefined) => [names ?? ''].flat().map(store.pathOf);
  /** What is no name, such as a callback, stays as it is. */
  const rename = (names: unknown): unknown =>
    Array.isArray(names) ? names.map(rename) : typeof names === 'string' ? toRhfName(store.pathOf(names)) : names;
  const wire = (path: Path, held: unknown) => values.toWire(path, fromRhfValue(held));
  const given = (next: unknown) => (typeof next === 'function' ? next(values.at([])) : takeBack(store, next));
  // react-hook-form calls the form's own errors `root`.
  const errorPathOf = (name: string) =>
    /^root(\.|$)/.test(name) && !store.validation.schemaAt(['root']) ? [] : store.pathOf(name);
  const dropErrors = (paths: Path[]) => serverProblems.remove((at) => paths.some((path) => startsWith(at, path)));

  /** The app sets the values at these paths. */
  function setting(paths: Path[], set: () => void): void {
    values.forgetTyped((at) => paths.some((path) => startsWith(at, path)));
    set();
    for (const path of paths) values.follow(path);
    // A text that was typed may have made way for the same value.
    for (const path of paths) for (const field of store.fields.at(toFieldName(path))) field.onValue?.();
    store.refresh();
  }

  const methods: Record<Method, AnyCall> = {
    register: (name, options) => register(`${rename(name)}`, options),
    unregister: (names, options) =>
      setting(options?.keepValue ? [] : pathsOf(names), () => own.unregister(rename(names), options)),
    getValues(names, config) {
      const held = own.getValues(rename(names), config);
      const all = pathsOf(names).map((path, index) => wire(path, Array.isArray(names) ? held[index] : held));
      return Array.isArray(names) ? all : all[0];
    },
    // These two give what an app's input is to show: wire format, or the text that was typed into it.
    watch: (names, defaults) => noteWatched(own.watch(rename(names), defaults), names === undefined),
    subscribe(props) {
      if (props.formState?.errors) errors.keepUp();
      return own.subscribe({ ...props, name: rename(props.name) });
    },
    setValue(name, value, options) {
      const path = store.pathOf(name);
      const send = (held: unknown) =>
        own.setValue(toRhfName(path), toRhfValue(held), { ...options, shouldValidate: false });
      const isTyped = typeof value === 'string' && eventBox()?.value.trim() === value.trim();
      // An input that shows `watch(name)` is then followed as a Controller's is.
      if (isTyped && !store.fields.at(toFieldName(path)).length) methods.register(name);
      if (isTyped) values.edit(path, { ...readHandedOver(store, path, value), send });
      const wireValue = isTyped ? undefined : takeBack(store, value);
      setting(isTyped ? [] : [path], () => isTyped || send(wireValue));
      if (options?.shouldValidate) methods.trigger(name);
    },
    setValues(next, options) {
      const all = given(next);
      const paths = Object.keys(all).map((key) => [key]);
      setting(paths, () => own.setValues(toRhfValue(all), { ...options, shouldValidate: false }));
      if (options?.shouldValidate) methods.trigger(paths.map(toFieldName));
    },
    resetField(name, options = {}) {
      const path = store.pathOf(name);
      if (options.defaultValue !== undefined) values.setDefault(path, fromRhfValue(options.defaultValue));
      if (!options.keepError) dropErrors([path]);
      setting([path], () => {
        values.restoreClean(path);
        own.resetField(toRhfName(path), { ...options, defaultValue: toRhfValue(options.defaultValue) });
      });
    },
    reset(next, options = {}) {
      store.reread([]);
      // Given no values, react-hook-form would reset the <form> element too, which leads back here.
      const all = fromRhfValue(given(next) ?? values.defaultAt([]));
      const isClean = (path: Path) => isSame(values.peek(path), values.initialAt(path));
      values.forgetTyped((path) => !options.keepValues && (!options.keepDirtyValues || isClean(path)));
      if (options.keepDefaultValues) values.restoreClean([]);
      else values.setDefault([], all);
      // Older releases take an empty object for the defaults.
      const blanks = Object.keys(Object(values.peek([]))).map((key) => [key, undefined]);
      store.resetting(!!options.keepErrors, () =>
        own.reset(toRhfValue(isSame(all, {}) ? Object.fromEntries(blanks) : all), options),
      );
    },
    resetDefaultValues(next, options) {
      values.setDefault([], fromRhfValue(next));
      own.resetDefaultValues(toRhfValue(next), options);
    },
    handleSubmit: (onValid, onInvalid) => (event: unknown) =>
      errors.calling(onInvalid ? 'submit with onInvalid' : 'submit', () => own.handleSubmit(onValid, onInvalid)(event)),
    async trigger(names, options) {
      for (const path of pathsOf(names)) {
        store.reread(path, true);
        store.revealUnder(path);
      }
      const isValid = await errors.calling('trigger', () => own.trigger(rename(names), options));
      errors.catchUp();
      return isValid;
    },
    setError(name, error, options) {
      const path = errorPathOf(name);
      own.setError(path.length ? toRhfName(path) : name, error, options);
      serverProblems.remove((at) => isSame(at, path));
      const code = typeof error.type === 'string' ? error.type : undefined;
      serverProblems.add([problem(path, { code, text: error.message })], values.at([]));
      store.refresh();
    },
    clearErrors(names) {
      own.clearErrors(rename(names));
      const paths = [names ?? []].flat().map(errorPathOf);
      serverProblems.remove((at) => !names || paths.some((path) => (path.length ? startsWith(at, path) : !at.length)));
      if (names) store.refresh();
      else store.hideProblems();
    },
    getErrors(names) {
      errors.catchUp();
      return own.getErrors(rename(names));
    },
    getFieldState(name, formState) {
      if (!formState) errors.catchUp();
      return own.getFieldState(rename(name), formState);
    },
    setFocus: (name, options) => own.setFocus(rename(name), options),
  };
  return methods;
}

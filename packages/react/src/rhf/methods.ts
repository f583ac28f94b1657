import { type Path, toFieldName } from '@formglot/schema';
import { isSame, startsWith } from '@formglot/schema/internal.ts';
import { eventBox, readHandedOver } from '../inputs/app-inputs.ts';
import type { Store } from '../state/store.ts';
import type { Rhf } from './internals.ts';
import { fromRhfValue, toRhfName, toRhfValue } from './names.ts';
import type { Registry } from './registry.ts';
import type { Resolving } from './resolving.ts';
import { noteWatched, takeBack } from './watched-text.ts';

type Method = Exclude<keyof Rhf, 'control' | 'formState'>;
// biome-ignore lint/suspicious/noExplicitAny: most of these methods are overloaded, and each overload is handed on as it is
type AnyCall = (...args: any[]) => any;

/** A row for each method of `form.rhf`. A test fails when react-hook-form has one that is not here. */
export function adaptMethods(
  store: Store,
  rhf: Rhf,
  { calling }: Resolving,
  register: Rhf['register'],
  registry: Registry,
): Record<Method, AnyCall> {
  const { values, whenReady } = store;
  const own: Record<Method, AnyCall> = rhf;
  const pathsOf = (names: string | readonly string[] | undefined) => [names ?? ''].flat().map(store.pathOf);
  /** What is no name, such as a callback, stays as it is. */
  const rename = (names: unknown): unknown =>
    Array.isArray(names) ? names.map(rename) : typeof names === 'string' ? toRhfName(store.pathOf(names)) : names;
  const wire = (path: Path, held: unknown) => values.toWire(path, fromRhfValue(held));
  const given = (next: unknown) => (typeof next === 'function' ? next(values.at([])) : takeBack(store, next));
  // react-hook-form calls the form's own errors `root`.
  const errorPathOf = (name: string) =>
    /^root(\.|$)/.test(name) && !store.schemaAt(['root']) ? [] : store.pathOf(name);

  /** The app sets the values at these paths. */
  function setting(paths: Path[], set: () => void): void {
    registry.start();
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
      if (props.formState?.errors) whenReady(({ errors }) => errors.keepUp());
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
      if (!options.keepError) whenReady(({ serverProblems }) => serverProblems.remove((at) => startsWith(at, path)));
      setting([path], () => {
        values.restoreClean(path);
        own.resetField(toRhfName(path), { ...options, defaultValue: toRhfValue(options.defaultValue) });
      });
    },
    reset(next, options = {}) {
      registry.start();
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
      calling(onInvalid ? 'submit with onInvalid' : 'submit', () => own.handleSubmit(onValid, onInvalid)(event)),
    async trigger(names, options) {
      const ready = store.ready() ?? (await store.getReady());
      registry.start();
      for (const path of pathsOf(names)) {
        store.reread(path, true);
        ready?.revealUnder(path);
      }
      const isValid = !!ready && (await calling('trigger', () => own.trigger(rename(names), options)));
      ready?.errors.catchUp();
      return isValid;
    },
    setError(name, error, options) {
      const path = errorPathOf(name);
      registry.start();
      own.setError(path.length ? toRhfName(path) : name, error, options);
      whenReady((ready) => ready.errors.set(path, error));
    },
    clearErrors(names) {
      own.clearErrors(rename(names));
      whenReady((ready) => ready.errors.clear(names ? [names].flat().map(errorPathOf) : undefined));
    },
    getErrors(names) {
      store.ready()?.errors.catchUp();
      return own.getErrors(rename(names));
    },
    getFieldState(name, formState) {
      if (!formState) store.ready()?.errors.catchUp();
      return own.getFieldState(rename(name), formState);
    },
    setFocus(name, options) {
      registry.start();
      own.setFocus(rename(name), options);
    },
  };
  return methods;
}

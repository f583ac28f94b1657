// `watch` gives the text of an app's inputs, and an app may hand that back as a value.
import { isPlainObject, spell } from '@formglot/schema/internal.ts';
import type { Store } from '../state/store.ts';
import { fromRhfValue } from './names.ts';

const watched = new WeakSet<object>();

export function noteWatched(result: unknown, isAllValues: boolean): unknown {
  if (isAllValues) watched.add(Object(result));
  return result;
}

/** A value from the app, with their meaning in place of the texts that it took from `watch`. */
export function takeBack(store: Store, given: unknown): unknown {
  const { values, schemaAt } = store;
  if (watched.has(Object(given))) return values.toWire([], fromRhfValue(given));
  const texts = values
    .allTyped()
    .filter(([path, { echo }]) => typeof echo?.held === 'string' && echo.held !== values.peek(path));
  function take(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(take);
    if (isPlainObject(value)) return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, take(part)]));
    const [path] = texts.find(([, { text }]) => text && text === value) ?? [];
    if (!path) return value;
    if (spell(value, schemaAt(path), 'text', 'en') === undefined) return values.peek(path);
    if (process.env.NODE_ENV !== 'production')
      console.warn(`formglot: "${value}" is set as wire format. If it came from watch, use getValues or useValue.`);
    return value;
  }
  return texts.length ? take(given) : given;
}

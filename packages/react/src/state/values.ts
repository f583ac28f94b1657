import { type Path, toFieldName, toPath } from '@formglot/schema';
import {
  isBlank,
  isSame,
  type Move,
  moveName,
  type RowOrder,
  startsWith,
  UNREADABLE,
  valueAt,
} from '@formglot/schema/internal.ts';
import { eachChange, lineage, share, withValue } from './snapshot.ts';

/** Where the values are kept, and whether they are dirty: react-hook-form. */
export interface ValueHost {
  /** A copy. */
  readonly read: (path: Path) => unknown;
  /** Sets a value as the person's edit. */
  readonly edit: (path: Path, held: unknown) => void;
  /** Sets a value with no event. */
  readonly put: (path: Path, held: unknown) => void;
  /** Says with which value a field is not dirty. */
  readonly setClean: (path: Path, held: unknown) => void;
}

/** The text that a value was read from. It is kept for as long as the field has that value. */
export interface TypedText {
  readonly text: string;
  /** The type of its input. */
  readonly type: string;
  readonly locale: string;
  /** An app that shows the host's value in its input needs the text there, and not what the text means. */
  readonly echo?: { readonly held: unknown } | undefined;
  /** The input had shown wire format, so that a point in it may be a decimal point in any locale. */
  readonly editsWire?: boolean;
  /** The person has left the input, and is shown how the text was read. */
  readonly showsReading?: boolean;
  /** Its value is not what the text alone says. */
  readonly isRefused?: boolean;
}

/** A new value for a field. */
export interface Edit {
  readonly value: unknown;
  readonly typed?: TypedText | undefined;
  /** Whether the input would look the same with this other value. */
  readonly looksLike?: (other: unknown) => boolean;
  /** Hands it to the host, in place of `ValueHost.edit`. */
  readonly send?: ((held: unknown) => void) | undefined;
}

/** The form's values in wire format, as data that is never changed once it is handed out. */
export interface Values {
  readonly at: (path: Path) => unknown;
  /** Like `at`, for a look during a render. A group may still get its fields' first values. */
  readonly peek: (path: Path) => unknown;
  readonly defaultAt: (path: Path) => unknown;
  /** The values as they stood before the first edit: the defaults, and the first values of fields that have none. */
  readonly initialAt: (path: Path) => unknown;
  /** The values with which there is nothing to save: the defaults, or what was last saved. */
  readonly clean: () => unknown;
  /** The first value that a field's input gave it, for want of a default. */
  readonly seedAt: (name: string) => unknown;
  readonly typedAt: (name: string) => TypedText | undefined;
  readonly allTyped: () => [Path, TypedText][];
  /** The fields whose control has text that it does not hand over. */
  readonly unreadable: () => Path[];
  /** A copy of the host's value, with what they mean in place of the texts that it holds. */
  readonly toWire: (path: Path, held: unknown) => unknown;
  /** How often they were reset. Every field then has to make itself known again. */
  readonly resets: () => number;
  /** Says whether the value has changed. */
  readonly edit: (path: Path, edit: Edit) => boolean;
  /** Gives a field its first value. That is no edit, and may be during a render, so it is told of by `announce`. */
  readonly seed: (path: Path, value: unknown) => void;
  /** Says which text a field's first value was read from, or the `value` that it is about to get. */
  readonly seedTyped: (path: Path, typed: TypedText, value?: unknown) => void;
  readonly announce: () => void;
  /** Takes over what the host holds at a path, and says whether that had changed. */
  readonly follow: (path: Path) => boolean;
  readonly showReading: (name: string) => void;
  /** The app is about to set these values, so the typed texts no longer hold. */
  readonly forgetTyped: (isGone: (path: Path) => boolean) => void;
  readonly setDefault: (path: Path, value: unknown) => void;
  /** Has the host compare with the first value again, whatever fields have come and gone below it. */
  readonly restoreClean: (path: Path) => void;
  readonly wasSaved: (saved: unknown) => void;
  readonly wasReset: () => void;
  /** Follows an edit to a list, keeping each row the same object so that it is not checked again. */
  readonly reorder: (path: Path, order: RowOrder) => void;
  readonly move: (move: Move) => void;
}

export interface ValueEvents {
  /** A value or its typed text has changed. Groups count too. */
  readonly onValue: (name: string) => void;
  readonly onReading: (name: string) => void;
}

export function createValues(host: ValueHost, { onValue, onReading }: ValueEvents): Values {
  let snapshot = host.read([]);
  let [defaults, initial, clean] = [snapshot, snapshot, snapshot];
  const seeds = new Map<string, unknown>();
  let drafts = new WeakSet<object>();
  let beforeSeeds: { readonly snapshot: unknown } | undefined;
  let texts = new Map<string, TypedText & { readonly value: unknown }>();
  let unreadable = new Set<string>();
  let resets = 0;

  function at(path: Path): unknown {
    const value = valueAt(snapshot, path);
    if (drafts.has(Object(value))) drafts = new WeakSet();
    return value;
  }

  function toWire(path: Path, held: unknown): unknown {
    let wire = held;
    // A keystroke must not cost the number of texts.
    for (const name of typeof held === 'object' && held ? texts.keys() : [toFieldName(path)]) {
      const typed = texts.get(name);
      if (!typed?.echo || !startsWith(toPath(name), path)) continue;
      const below = toPath(name).slice(path.length);
      const isThere = !below.length || valueAt(held, below.slice(0, -1));
      if (isThere && Object.is(valueAt(held, below), typed.echo.held)) wire = withValue(wire, below, typed.value);
    }
    return wire;
  }

  /** Says whether the snapshot has changed. */
  function take(path: Path): boolean {
    const before = at(path);
    const value = share(before, toWire(path, host.read(path)));
    if (Object.is(before, value)) return false;
    snapshot = withValue(snapshot, path, value);
    return true;
  }

  function changed(name: string): void {
    const typed = texts.get(name);
    if (typed && !isSame(typed.value, valueAt(snapshot, toPath(name)))) {
      texts.delete(name);
      if (typed.showsReading) onReading(name);
    }
    onValue(name);
  }

  function follow(path: Path): boolean {
    const before = at(path);
    if (!take(path)) return false;
    const names = lineage(path);
    eachChange(before, at(path), names.pop() ?? '', changed);
    for (const name of names) changed(name);
    return true;
  }

  return {
    at,
    toWire,
    follow,
    peek: (path) => valueAt(snapshot, path),
    defaultAt: (path) => valueAt(defaults, path),
    initialAt: (path) => valueAt(initial, path),
    clean: () => clean,
    seedAt: (name) => seeds.get(name),
    typedAt: (name) => texts.get(name),
    allTyped: () => Array.from(texts, ([name, typed]) => [toPath(name), typed]),
    unreadable: () => [...unreadable].map(toPath).filter((path) => valueAt(snapshot, path) === UNREADABLE),
    resets: () => resets,
    edit(path, { value: entered, typed, looksLike, send = (held) => host.edit(path, held) }) {
      const name = toFieldName(path);
      const first = valueAt(initial, path);
      // An input that looks as it did at first has its first value again: 5 and not '5', null and not ''.
      const isClean = isSame(entered, first) || (isBlank(entered) && isBlank(first)) || !!looksLike?.(first);
      const value = isClean && looksLike && first !== undefined ? first : entered;
      const held = typed?.echo ? typed.echo.held : value;
      // In German the text `1.234` is not the value '1.234', but to the host they would be the same.
      if (isClean || typed?.echo) host.setClean(path, isClean ? held : held === first ? `${first} ` : first);
      if (texts.get(name)?.showsReading) onReading(name);
      if (typed) texts.set(name, { ...typed, value });
      else texts.delete(name);
      unreadable[value === UNREADABLE && !typed?.text ? 'add' : 'delete'](name);
      send(held);
      if (follow(path)) return true;
      changed(name);
      return false;
    },
    seed(path, value) {
      if (value !== undefined && Object.is(value, valueAt(snapshot, path))) return;
      const isUnedited = initial === snapshot;
      beforeSeeds ??= { snapshot: at([]) };
      seeds.set(toFieldName(path), value);
      host.put(path, value);
      if (valueAt(defaults, path) === undefined || isUnedited) host.setClean(path, value);
      snapshot = withValue(snapshot, path, value, drafts);
      if (isUnedited) initial = snapshot;
    },
    seedTyped: (path, typed, value = valueAt(snapshot, path)) => void texts.set(toFieldName(path), { ...typed, value }),
    announce() {
      const before = beforeSeeds;
      beforeSeeds = undefined;
      if (before) eachChange(before.snapshot, at([]), '', changed);
    },
    showReading(name) {
      const typed = texts.get(name);
      if (!typed || typed.showsReading) return;
      texts.set(name, { ...typed, showsReading: true });
      onReading(name);
    },
    forgetTyped(isGone) {
      for (const [name, typed] of texts) {
        const path = toPath(name);
        if (!isGone(path)) continue;
        if (typed.echo) host.setClean(path, valueAt(initial, path));
        texts.delete(name);
        if (typed.showsReading) onReading(name);
      }
    },
    setDefault(path, value) {
      defaults = withValue(defaults, path, value);
      initial = withValue(initial, path, value);
      clean = withValue(clean, path, value);
    },
    wasSaved(saved) {
      clean = saved;
    },
    restoreClean: (path) => host.setClean(path, valueAt(initial, path)),
    wasReset() {
      resets++;
      follow([]);
      initial = isSame(at([]), defaults) ? snapshot : defaults;
    },
    reorder(path, order) {
      const rows = order.map((from) => at([...path, from ?? -1]));
      snapshot = withValue(at([]), path, rows);
      take(path);
      for (const name of lineage(path)) changed(name);
    },
    move(move) {
      unreadable = new Set([...unreadable].flatMap((name) => moveName(name, move)));
      texts = new Map([...texts].flatMap(([name, typed]) => moveName(name, move).map((to) => [to, typed] as const)));
    },
  };
}

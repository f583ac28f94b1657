// What generated controls need of a form beyond its public hooks.
import { type Description, describe, type Schema } from '@formglot/schema';
import { describeValue } from '@formglot/schema/describe/describe-value.ts';
import { evaluateRoot } from '@formglot/schema/engine/evaluate.ts';
import { toNode } from '@formglot/schema/engine/valibot.ts';
import { isBlank } from '@formglot/schema/is-blank.ts';
import { type Path, startsWith, toFieldName, toPath, valueAt } from '@formglot/schema/path.ts';
import { createContext } from '@formglot/schema/validate.ts';
import { writeText } from '../controls/traits.ts';
import { defaultsOf, liveValue, mapKeys, putValue, toRhfName, undisguise } from '../rhf.ts';
import type { Store } from '../store/store.ts';
import { adaptSchema } from './adapt-schema.ts';
import { createPlan, markGenerated, planAt, revise } from './plan.ts';

/** An object's keys before and after an edit. A key that is gone becomes `undefined`. */
type Renames = ReadonlyMap<string, string | undefined>;

export interface Editor {
  /** The path with each key as the schema spells it. */
  readonly pathOf: (name: string) => Path;
  /** A copy of the value. */
  readonly read: (path: Path) => unknown;
  /** The value without copying it: a group's keys are not to be trusted. */
  readonly peek: (path: Path) => unknown;
  readonly keysAt: (path: Path) => string[];
  /** Gives a field a first value if it has none, or with `overBlank` only a blank. That is no edit. */
  readonly seed: (path: Path, value: unknown, overBlank?: boolean) => void;
  /** Replaces a whole value. Problems follow the keys that are renamed. */
  readonly replace: (path: Path, value: unknown, renames?: Renames) => void;
  /** Tells the form of an edit or a blur at a place that has no value, so that its mode applies there too. */
  readonly touch: (path: Path, event: 'change' | 'blur') => void;
  /** The app's label for a path, else the title, else the key made readable. */
  readonly label: (path: Path, title?: string) => string;
  /** A wire value as its input shows it. */
  readonly spell: (path: Path, value: unknown) => string;
  /** Says that the controls at a path and below it are generated. */
  readonly generate: (path: Path) => void;
  /** Makes one branch of a union the only one that is checked, or with no index all of them again. */
  readonly choose: (path: Path, route: string, index?: number) => void;
  /** The branch that the union itself takes for the value, or comes closest with. */
  readonly guess: (path: Path, route: string) => number | undefined;
  /** The branch that each union started with, by the blanks of its fields, which could fit another branch better. */
  readonly firstBranches: Map<string, number>;
  /** The schema at a path, where only the values can tell which it is. */
  readonly describeAt: (path: Path, route: string) => Description | undefined;
  /**
   * A field that appears notes its blank among the defaults, and a reset would then bring its group back. So the
   * defaults are kept once the form has first been rendered, and are restored when a group has changed.
   */
  readonly keepDefaults: () => void;
  readonly restoreDefaults: (path: Path) => void;
}

const editors = new WeakMap<Store, Editor>();
const REVEALING = { change: /^(onChange|all)$/, blur: /^(onBlur|onTouched|all)$/ };

/** The fields of a row note no defaults. */
const isInRow = (path: Path) => path.some((key) => typeof key === 'number');

function refill(target: Record<string, unknown>, source: unknown): void {
  for (const key of Object.keys(target)) delete target[key];
  Object.assign(target, source);
}

function createEditor(store: Store): Editor {
  const { rhf, values } = store;
  const plan = createPlan();
  let defaults: Record<string, unknown> | undefined;
  let keptAt: number | undefined;
  const seeded: Path[] = [];
  store.adapt = (schema) => adaptSchema(schema, plan);

  const peek = (path: Path) => liveValue(rhf, path);
  const read = (path: Path) => mapKeys(peek(path), undisguise);

  function follow(group: Path, renames: Renames): void {
    store.move((path) => {
      const key = `${path[group.length]}`;
      if (path.length === group.length || !startsWith(path, group) || !renames.has(key)) return path;
      const to = renames.get(key);
      return to === undefined ? undefined : [...group, to, ...path.slice(group.length + 1)];
    });
  }

  return {
    firstBranches: new Map(),
    read,
    peek,
    pathOf: (name) => store.locate(toPath(name))[1],
    keysAt: (path) => Object.keys(Object(peek(path))).map(undisguise),
    seed(path, value, overBlank) {
      const held = peek(path);
      const isCollection = held instanceof Set || held instanceof Map;
      const isEmpty = overBlank ? isBlank(held) : held === undefined;
      if (!isCollection && (!isEmpty || value === undefined)) return;
      putValue(rhf, path, mapKeys(isCollection ? describeValue(held) : value));
      if (!isCollection && keptAt !== store.resets && !isInRow(path)) seeded.push(path);
      values.invalidate();
    },
    replace(path, value, renames) {
      if (renames) follow(path, renames);
      // react-hook-form may tell of a part first, and the form must not see half an edit.
      values.invalidate();
      // It has no name for all values, and `reset` would end the form's state.
      if (!path.length) refill(Object(peek([])), mapKeys(value));
      const edits = path.length ? [[path, value]] : Object.entries(Object(value)).map(([key, part]) => [[key], part]);
      for (const [at, part] of edits as [Path, unknown][]) rhf.setValue(toFieldName(at), part, { shouldDirty: true });
      store.refresh();
    },
    touch(path, event) {
      if (REVEALING[event].test(`${store.options.mode}`)) store.reveal(path);
      store.refresh();
    },
    label: (path, title) => store.translator.label(path, { locale: store.language, title }),
    spell: (path, value) => writeText(value, store.locate(path)[0], 'text', store.locale),
    generate(path) {
      if (!planAt(plan, path)?.isGenerated) markGenerated(revise(plan, path));
    },
    choose(path, route, index) {
      if (planAt(plan, path)?.choices.get(route) === index) return;
      const { choices } = revise(plan, path);
      if (index === undefined) choices.delete(route);
      else choices.set(route, index);
    },
    guess(path, route) {
      const { unions } = revise(plan, path);
      // Looking for the union is what adapts it.
      store.locate(path);
      const union = unions.get(route);
      const context = createContext({ limits: store.options.limits });
      const taken = union && evaluateRoot(toNode({ ...union, message: undefined }), read(path), context).parts?.[0];
      const index = taken ? union.options.indexOf(taken.node) : -1;
      return index < 0 ? undefined : index;
    },
    describeAt(path, route) {
      const { picked } = planAt(plan, path) ?? revise(plan, path);
      picked.delete(route);
      store.locate(path);
      // A node is a valibot schema.
      const schema = picked.get(route) as Schema | undefined;
      return schema && describe(schema);
    },
    keepDefaults() {
      // The rows that a form starts with are no edit either.
      for (const path of seeded.splice(0)) {
        const names = toRhfName(path).split('.');
        const parent = valueAt(defaultsOf(rhf), names.slice(0, -1));
        if (parent) Object.assign(parent, { [`${names.at(-1)}`]: mapKeys(peek(path)) });
      }
      keptAt = store.resets;
      defaults = Object(mapKeys(defaultsOf(rhf)));
    },
    restoreDefaults(path) {
      const [key] = path;
      const now: Record<string, unknown> = Object(defaultsOf(rhf));
      if (!defaults || isInRow(path)) return;
      if (key === undefined) return refill(now, mapKeys(defaults));
      const held = toRhfName([key]);
      if (Object.hasOwn(defaults, held)) now[held] = mapKeys(defaults[held]);
      else delete now[held];
    },
  };
}

export function editorOf(store: Store): Editor {
  const editor = editors.get(store) ?? createEditor(store);
  editors.set(store, editor);
  return editor;
}

// What generated controls need of a form beyond its public hooks.

import { type Description, describe, type Path, type Schema } from '@formglot/schema';
import {
  createContext,
  describeValue,
  evaluateRoot,
  isBlank,
  startsWith,
  toNode,
  writeText,
} from '@formglot/schema/internal.ts';
import { type FormHandle, partsOf } from '../hooks/form-handle.ts';
import { replaceValue } from '../rhf/set-values.ts';
import type { Store } from '../state/store.ts';
import { adaptSchema } from './adapt-schema.ts';
import { createPlan, markGenerated, planAt, revise } from './plan.ts';

/** An object's keys before and after an edit. A key that is gone becomes `undefined`. */
type Renames = ReadonlyMap<string, string | undefined>;

export interface Editor {
  /** The path with each key as the schema spells it. */
  readonly pathOf: (name: string) => Path;
  readonly read: (path: Path) => unknown;
  /** The value during a render. A group may still get its fields' first values. */
  readonly peek: (path: Path) => unknown;
  /** Gives a field a first value if it has none, or with `overBlank` only a blank. That is no edit. */
  readonly seed: (path: Path, value: unknown, overBlank?: boolean) => void;
  /** Replaces a whole value. Problems follow the keys that are renamed. */
  readonly replace: (path: Path, value: unknown, renames?: Renames) => void;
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
}

const editors = new WeakMap<Store, Editor>();

function createEditor(form: FormHandle): Editor {
  const [store, adapter] = partsOf(form);
  const { values, schemaAt, language } = store;
  const plan = createPlan();
  store.adaptSchema((schema) => adaptSchema(schema, plan));

  function follow(group: Path, renames: Renames): void {
    store.moved((path) => {
      const key = `${path[group.length]}`;
      if (path.length === group.length || !startsWith(path, group) || !renames.has(key)) return path;
      const to = renames.get(key);
      return to === undefined ? undefined : [...group, to, ...path.slice(group.length + 1)];
    });
  }

  return {
    firstBranches: new Map(),
    read: values.at,
    peek: values.peek,
    pathOf: store.pathOf,
    label: language.label,
    seed(path, value, overBlank) {
      const held = values.peek(path);
      if (held instanceof Set || held instanceof Map) values.seed(path, describeValue(held));
      else if (value !== undefined && (overBlank ? isBlank(held) : held === undefined)) values.seed(path, value);
    },
    replace(path, value, renames) {
      if (renames) follow(path, renames);
      replaceValue(store, adapter, path, value);
    },
    spell: (path, value) => writeText(value, schemaAt(path), 'text', language.locales().spelling),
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
      schemaAt(path);
      const union = unions.get(route);
      const context = createContext({ limits: store.options().limits });
      const taken =
        union && evaluateRoot(toNode({ ...union, message: undefined }), values.at(path), context).parts?.[0];
      const index = taken ? union.options.indexOf(taken.node) : -1;
      return index < 0 ? undefined : index;
    },
    describeAt(path, route) {
      const { picked } = planAt(plan, path) ?? revise(plan, path);
      picked.delete(route);
      schemaAt(path);
      // A node is a valibot schema.
      const schema = picked.get(route) as Schema | undefined;
      return schema && describe(schema);
    },
  };
}

export function editorOf(form: FormHandle): Editor {
  const [store] = partsOf(form);
  const editor = editors.get(store) ?? createEditor(form);
  editors.set(store, editor);
  return editor;
}

import type { Path } from '@formglot/schema';
import { describeValue, isBlank, isPlainObject, isSame, valueAt } from '@formglot/schema/internal.ts';
import { useReducer, useState } from 'react';
import { firstValuesOf } from '../flows/first-record.ts';
import { useCommitEffect } from '../hooks/use-commit-effect.ts';
import { useShared } from './context.ts';
import { canClose, openValue } from './first-value.ts';
import { fieldsAt, isGroup, keysOf, type Shape } from './shape.ts';
import { useBranchSwitch } from './use-branch-switch.ts';
import { useStructure } from './use-structure.ts';

interface BranchState {
  index: number;
  resets?: number;
  /** The value for which the branch was last rendered or chosen. */
  value?: unknown;
  /** What was last typed into the branch's input. It may spell another branch's value. */
  typed?: unknown;
  /** It had no value, so its first branch was taken. */
  startsBlank?: boolean;
}

/** No branch is chosen. */
const NONE = -1;

const isConstant = ({ choices }: Shape) => choices?.length === 1;

/** Whether a branch's own controls could have given this value. If not, the app has set it. */
function couldHold(union: Shape, branch: Shape | undefined, value: unknown, wasTyped: boolean): boolean {
  if (!branch) return isBlank(value);
  if (/^(unknown|union|ndarray|file|complex)$/.test(branch.kind)) return true;
  if (branch.kind === 'list') return Array.isArray(value);
  if (isGroup(branch)) {
    if (!isPlainObject(value)) return false;
    const isForeign = (key: string) => !branch.rest && !fieldsAt(branch, key).length && Object.hasOwn(value, key);
    const isMistagged = ([key, field]: [string, Shape]) =>
      isConstant(field) && !!value[key] && value[key] !== field.choices?.[0];
    return !keysOf(union).some(isForeign) && !Object.entries(branch.fields ?? {}).some(isMistagged);
  }
  const lists = ({ choices }: Shape) => !!choices?.some((choice) => choice === value);
  if (branch.choices) return lists(branch) || (value === undefined && !isConstant(branch));
  return !Array.isArray(value) && !isPlainObject(value) && (wasTyped || !union.options?.some(lists));
}

/** The chosen branch of a union with no tag, which is the only one that is checked, and the way to choose another. */
export function useBranch(
  name: string,
  shape: Shape,
  route: string,
  taken?: readonly string[],
): [index: number, choose: (index: number) => void] {
  const { store, editor, resets } = useShared();
  const { options = [] } = shape;
  const [held] = useState<BranchState>({ index: NONE });
  const [, render] = useReducer((count: number) => count + 1, 0);
  const switchBranch = useBranchSwitch();
  const keyOf = (path: Path) => JSON.stringify([name, route, describeValue(editor.read(path))]);

  /** A newer record has brought this single value. Its `7` is a number, though the branch for text could show it. */
  function isFromRecord(value: unknown, path: Path): boolean {
    if (value === held.value || typeof value === 'object' || isBlank(value) || store.values.typedAt(name)) return false;
    return !!store.options().values && value === valueAt(firstValuesOf(store.options()), path);
  }

  function follow(path: Path): number {
    const value = editor.read(path);
    if (globalThis.document?.activeElement?.getAttribute('name') === name) held.typed = value;
    const isSameStart = held.resets === resets && !isFromRecord(value, path);
    if (isSameStart && couldHold(shape, options[held.index], value, value === held.typed)) return held.index;
    const first = shape.isRecursive ? NONE : options.findIndex((option) => !option.isRecursive);
    held.startsBlank = isBlank(value) || (isSame(value, {}) && !canClose(shape) && isGroup(options[first] ?? shape));
    if (held.startsBlank) return canClose(shape) ? NONE : first;
    const known = editor.firstBranches.get(keyOf(path));
    if (known !== undefined && options[known]) return known;
    // Of a value that is half filled in, its keys say more than its problems.
    const guessed = editor.guess(path, route) ?? 0;
    return [guessed, ...options.keys()].find((at) => couldHold(shape, options[at], value, false)) ?? guessed;
  }

  const [index, path] = useStructure(name, follow);
  const chosen = index === NONE ? undefined : index;
  Object.assign(held, { index, resets, value: editor.peek(path) });
  // While rendering, so that the branch's fields find their own schemas and a value to be in.
  editor.choose(path, route, chosen);
  if (options[index]) editor.seed(path, options[index].default ?? openValue(options[index]), held.startsBlank);
  useCommitEffect(() => {
    if (held.startsBlank) editor.firstBranches.set(keyOf(path), index);
    held.startsBlank = false;
  });
  useCommitEffect(() => {
    editor.choose(path, route, chosen);
    store.fieldsChanged();
    return () => editor.choose(path, route);
  }, [store, editor, path, route, chosen]);

  function choose(next: number): void {
    const value = switchBranch(editor.read(path), options[index], options[next], taken);
    Object.assign(held, { index: next, value });
    editor.choose(path, route, next === NONE ? undefined : next);
    editor.replace(path, next === NONE && shape.nullable && shape.default !== undefined ? null : value);
    render();
  }

  return [index, choose];
}

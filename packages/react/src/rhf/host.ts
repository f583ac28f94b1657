import type { Path } from '@formglot/schema';
import type { Host } from '../state/store.ts';
import { heldAt, putDefault, putValue, type Rhf, updateValidity } from './internals.ts';
import { fromRhfValue, toRhfName, toRhfValue } from './names.ts';

/**
 * Tells react-hook-form what the person did, as one of its own inputs would. `setValue` would not say that it was a
 * `change`, which an app's `watch` may ask, and would leave `isValid` as it is.
 */
export function report(rhf: Rhf, path: Path, type: 'change' | 'blur', value: unknown): void {
  const name = toRhfName(path);
  rhf.register(name)[type === 'blur' ? 'onBlur' : 'onChange']({ type, target: { name, value } });
}

export function createHost(rhf: Rhf): Host {
  const { control } = rhf;
  return {
    read: (path) => fromRhfValue(heldAt(control, path)),
    edit: (path, held) => report(rhf, path, 'change', toRhfValue(held)),
    put: (path, held) => putValue(control, path, toRhfValue(held)),
    setClean: (path, held) => putDefault(control, path, toRhfValue(held)),
    updateValidity: () => updateValidity(control),
  };
}

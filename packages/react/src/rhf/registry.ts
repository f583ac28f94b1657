import { focusElement } from '../dom/focus-element.ts';
import type { FieldSubscription } from '../state/fields.ts';
import { type Rhf, registerCustom } from './internals.ts';

/**
 * Makes Formglot's own fields known to react-hook-form, for `setFocus`, `resetField`, `useFieldArray` and the like. That
 * is a large part of a form's mount, so it only starts once the app uses one of those.
 */
export interface Registry {
  /** The function that it gives is for when the field goes. */
  readonly add: (field: FieldSubscription) => () => void;
  readonly start: () => void;
}

export function createRegistry({ control }: Rhf): Registry {
  let waiting: Set<FieldSubscription> | undefined = new Set();
  const register = ({ path, elements }: FieldSubscription) =>
    registerCustom(control, path, {
      focus: () => focusElement(elements()[0]),
      select: () => Object(elements()[0]).select?.(),
    });
  return {
    add(field) {
      if (!waiting?.add(field)) register(field);
      return () => waiting?.delete(field);
    },
    start() {
      const fields = waiting;
      waiting = undefined;
      fields?.forEach(register);
    },
  };
}

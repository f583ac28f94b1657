import { focusElement } from '../dom/focus-element.ts';
import type { FieldSubscription } from '../state/fields.ts';
import { type Rhf, registerCustom } from './internals.ts';

/**
 * Makes Formglot's own fields known to react-hook-form, for `setFocus`, `resetField` and the like. That would be a tenth
 * of a form's mount, so it is only done once such a method is called.
 */
export interface Registry {
  /** The function that it gives is for when the field goes. */
  readonly add: (field: FieldSubscription) => () => void;
  readonly flush: () => void;
}

export function createRegistry({ control }: Rhf): Registry {
  const waiting = new Set<FieldSubscription>();
  return {
    add(field) {
      waiting.add(field);
      return () => waiting.delete(field);
    },
    flush() {
      for (const field of waiting) {
        waiting.delete(field);
        registerCustom(control, field.path, {
          focus: () => focusElement(field.elements()[0]),
          select: () => Object(field.elements()[0]).select?.(),
        });
      }
    },
  };
}

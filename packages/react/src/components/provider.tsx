'use client';
import { isSame } from '@formglot/schema/internal.ts';
import { type ReactNode, useContext, useState } from 'react';
import { DefaultsContext, type FormDefaults, withDefaults } from '../hooks/form-defaults.ts';
import { type Controls, ControlsContext } from './controls.ts';

/** Props of `FormglotProvider`: the options and controls that the forms below it share. */
export interface FormglotProviderProps extends FormDefaults {
  /** The app's own controls, for every `Field` and for `AutoFields`. */
  readonly components?: Controls | undefined;
  readonly children?: ReactNode;
}

/** Written inline, an object is new on every render. A new context would render every field. */
function useStable<TValue>(value: TValue): TValue {
  const [kept, keep] = useState({ value });
  if (isSame(kept.value, value)) return kept.value;
  keep({ value });
  return value;
}

/**
 * Sets options for every form below it. A form's own options win, and so do those of a provider further in.
 *
 * @example
 * <FormglotProvider locale={useLocale()} notify={sonnerNotifier}>{children}</FormglotProvider>
 */
export function FormglotProvider({ components, children, ...own }: FormglotProviderProps): ReactNode {
  const defaults = useStable(withDefaults(useContext(DefaultsContext), own));
  const outer = useContext(ControlsContext);
  const controls = useStable(components ? { ...outer, ...components } : outer);
  return (
    <DefaultsContext.Provider value={defaults}>
      <ControlsContext.Provider value={controls}>{children}</ControlsContext.Provider>
    </DefaultsContext.Provider>
  );
}

import type { Description, Params } from '@formglot/schema';
import { type ComponentType, type Context, createContext, type ReactNode, useContext } from 'react';
import type { FormHandle } from '../hooks/form-handle.ts';
import type { Store } from '../state/store.ts';
import type { Editor } from './editor.ts';

/** The props of a component that replaces a generated field, through the `fields` or `kinds` of `AutoFields`. */
export interface AutoFieldProps {
  readonly form: FormHandle;
  /** The field's dotted name, such as `items.0.price`. */
  readonly name: string;
  readonly label: string;
  /** The field's schema as `describe` gives it, with its constraints and choices. */
  readonly description: Description;
}

export type Components = Readonly<Record<string, ComponentType<AutoFieldProps> | undefined>>;

/** What every part of a generated form shares. It is a new object only when they all have to render again. */
export interface Shared {
  readonly form: FormHandle;
  readonly store: Store;
  readonly editor: Editor;
  readonly words: (key: `ui_${string}`, params?: Params) => string;
  /** "Items: Add" */
  readonly join: (outer: string, inner: string) => string;
  readonly resets: number;
  readonly fields: Components | undefined;
  readonly kinds: Components | undefined;
  readonly renderDescription: ((markdown: string) => ReactNode) | undefined;
}

// `AutoFields` always provides it.
export const SharedContext: Context<Shared> = /* @__PURE__ */ createContext<Shared>(undefined as never);

export function useShared(): Shared {
  return useContext(SharedContext);
}

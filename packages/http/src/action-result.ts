import type { Problem } from '@formglot/schema';

/**
 * What an action from `formAction` returns, as plain JSON: the handler's `data` on success, and otherwise the
 * `problems` with what was typed. Give it to a form as its `result` option.
 */
export type ActionResult<TData = unknown> =
  | { readonly ok: true; readonly problems: readonly Problem[]; readonly data: TData }
  | ({ readonly ok: false; readonly problems: readonly Problem[]; readonly data?: undefined } & TypedValues);

/** What was entered, less passwords, card numbers and files. */
export interface TypedValues {
  /** In wire format, as far as they could be read. */
  readonly values?: unknown;
  /** By name, the text of each input that spelled its value otherwise. */
  readonly typed?: Readonly<Record<string, string>>;
  /** The locale of those texts. */
  readonly locale?: string;
  /** The list whose row was added, removed or moved. Nothing was checked then. */
  readonly editedList?: string;
}

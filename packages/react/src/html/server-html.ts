// A form's HTML from the server: what it holds, and the state that it was rendered from.
import { type Path, toFieldName } from '@formglot/schema';
import { valueAt } from '@formglot/schema/internal.ts';
import type { NamingOptions } from '../state/fields.ts';
import { createLanguage } from '../state/language.ts';
import type { Store } from '../state/store.ts';

/** What is known of a field on the server, where no effect runs and there are no elements. */
export interface RenderedField {
  readonly id?: string;
  readonly naming?: NamingOptions;
  /** The type of its input. An input of the app's own is `app`. */
  readonly type?: string;
  readonly autoComplete?: string | undefined;
  readonly disabled?: boolean | undefined;
}

export interface ServerHtml {
  /** The ids of its elements start with this. */
  readonly id: string;
  /** It is being rendered. Else it is on the page. */
  readonly isOnServer: boolean;
  /** How it spells its inputs. With no locale to go by it is in English, and has none. */
  readonly locale: string | undefined;
  /** The server had no catalog for its language, so its messages are in English. */
  readonly isUntranslated: boolean;
  /** Whether it has an `ErrorSummary`, as far as it is rendered. */
  hasSummary?: boolean;
  /** By name, in the order in which they were rendered. */
  readonly fields: Map<string, RenderedField>;
  /** The store as it stood, for the components that hydrate after it has changed. */
  asRendered?: Store;
}

const pages = new WeakMap<Store, ServerHtml>();

/** A form that was first rendered in the browser has none. */
export function htmlOf(store: Store): ServerHtml | undefined {
  return pages.get(store);
}

/** The form's `<form>`, else any element of it. React does not tell a server's render from the one that hydrates it. */
export function findHtml(id: string): Element | null | undefined {
  return globalThis.document?.querySelector(`[data-formglot="${id}"],[id^="${id}"]`);
}

export function startHtml(store: Store, id: string, hasLocale: boolean): void {
  const locale = hasLocale ? store.language.locales().spelling : undefined;
  const { words, locales, text } = store.language;
  const element = findHtml(id);
  const isEnglish = () => !/^en\b/.test(locales().language) && text('ui_summary') === words().text('ui_summary');
  const isUntranslated = element ? element.hasAttribute('data-untranslated') : isEnglish();
  pages.set(store, { id, isOnServer: !element, locale, isUntranslated, fields: new Map() });
}

export function noteRendered(store: Store, name: string, field: RenderedField): void {
  const html = pages.get(store);
  if (html?.isOnServer && !html.asRendered) html.fields.set(name, { ...html.fields.get(name), ...field });
}

/** For the moment before the form's first commit. */
export function keepAsRendered(store: Store): void {
  const html = pages.get(store);
  if (!html || html.asRendered) return;
  const { values, language } = store;
  const [all, ready] = [values.at([]), store.ready()];
  const texts = new Map(values.allTyped().map(([path, typed]) => [toFieldName(path), typed]));
  // Fields that are generated late get their first values as they render.
  const at = (path: Path) =>
    valueAt(all, path) ?? (values.defaultAt(path) === undefined ? values.initialAt(path) : undefined);
  const kept = {
    values: { ...values, at, peek: at, typedAt: (name: string) => texts.get(name) },
    language: createLanguage(language.locales(), language.words(), () => {}),
  };
  const keptReady = ready && { ...ready, ...kept, visibleProblems: ready.visibleProblems.frozen() };
  html.asRendered = { ...store, ...kept, ready: () => keptReady };
}

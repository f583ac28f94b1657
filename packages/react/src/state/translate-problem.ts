import type { Translation } from '@formglot/messages';
import { type Problem, toFieldName } from '@formglot/schema';
import { choicesOf, controlOf, hintsFor, type Inspection, inspect, kindOf } from '@formglot/schema/internal.ts';
import type { NamingOptions } from './fields.ts';
import type { Store } from './store.ts';
import { translatorOf } from './translator-of.ts';

/** A box is never missing, so a boolean that is has been asked as yes or no. */
function offersChoices(found: Inspection | undefined): boolean {
  const item = kindOf(found) === 'array' && found?.core.item;
  return item ? !!choicesOf(inspect(item).core) : kindOf(found) === 'boolean' && !found?.actions.length;
}

/** A problem in the form's language. A field that shows its own gives its newest `own` naming, and needs no full message. */
export function translateProblem(store: Store, problem: Problem, own?: NamingOptions): Translation {
  const { language, fields, schemaAt } = store;
  const { path, field } = problem;
  const namingAt = (name: string) =>
    fields.at(name).find(({ naming }) => naming?.label ?? naming?.messages ?? naming?.title)?.naming;
  // A row that is a plain value goes by its list's name.
  const listName = typeof path.at(-1) === 'number' && toFieldName(path.slice(0, -1));
  const given = own ? undefined : (namingAt(field) ?? (listName ? namingAt(listName) : undefined));
  const { label, messages } = own ?? given ?? {};
  const found = schemaAt(path);
  const [translator, locale] = [translatorOf(language.words()), language.ofMessages()];
  // The form knows the whole field, also for a backend's problem.
  const hints = found && hintsFor(problem.code, found, () => found);
  return translator.translate(hints ? { ...problem, hints } : problem, {
    locale,
    spelling: language.locales().spelling,
    label: translator.label(path, { locale, label, title: given?.title ?? found?.title, row: !own }),
    messages,
    short: !!own,
    formMessages: store.options().messages,
    control: offersChoices(found) ? 'choice' : controlOf(found),
  });
}

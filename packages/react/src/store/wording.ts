import type { Translation } from '@formglot/messages';
import type { Problem } from '@formglot/schema';
import { toFieldName } from '@formglot/schema/path.ts';
import { controlOf } from '../controls/traits.ts';
import type { Slot } from './board.ts';
import type { Store } from './store.ts';

type Naming = Pick<Slot, 'label' | 'messages'>;

/** A problem in the form's language. A field that words its own gives its newest `naming`, and needs no row in the label. */
export function word(store: Store, problem: Problem, naming?: Naming): Translation {
  const { translator, language: locale, options, board } = store;
  const { path, field } = problem;
  const labelled = (name: string) => [...(board.slots.get(name) ?? [])].find((slot) => slot.label ?? slot.messages);
  // A row that is a plain value goes by its list's name.
  const { label, messages } =
    naming ??
    labelled(field) ??
    (typeof path.at(-1) === 'number' ? labelled(toFieldName(path.slice(0, -1))) : undefined) ??
    {};
  const [found] = store.locate(path);
  return translator.translate(problem, {
    locale,
    label: translator.label(path, { locale, label, title: found?.title, row: !naming }),
    messages,
    formMessages: options.messages,
    control: controlOf(found),
  });
}

export function allShown({ board }: Store): Problem[] {
  const all: Problem[] = [];
  for (const problems of board.shown.values()) for (const problem of problems) all.push(problem);
  return all;
}

import type { Messages } from '@formglot/messages';
import { type Path, toFieldName } from '@formglot/schema';
import { type RowOrder, startsWith } from '@formglot/schema/internal.ts';
import { lineage } from './snapshot.ts';

export interface NamingOptions {
  /** Names the field in the summary and the toast. Without it: the app's translations by path, then the schema's title. */
  readonly label?: string | undefined;
  /** By code, for this field alone. */
  readonly messages?: Messages | undefined;
}

/** Something on screen that follows one name: an input, a group, a list or a value. Only its maker writes to it. */
export interface FieldSubscription {
  readonly name: string;
  readonly path: Path;
  showsProblems: boolean;
  /** It has no room for the problems of fields below it. */
  readonly showsOwnOnly?: boolean;
  /** It stands for a field that is on the page but not hydrated, and makes way for that one. */
  readonly isStandIn?: boolean;
  /** It is an app's control that is rendered, but has neither a ref nor an input with its name. */
  readonly isNameless?: () => boolean;
  naming?: NamingOptions & { readonly title?: string | undefined };
  /** Its inputs, or the element around them, as far as they are on the page. */
  readonly elements: () => HTMLElement[];
  readonly render: () => void;
  /** Its value has changed. */
  onValue?: () => void;
  /** Looks for a change that reached its inputs with no event. With `isFinal`, the form is about to be checked. */
  reread?: (isFinal?: boolean) => void;
  onRows?: (order: RowOrder) => void;
}

/** What is on the page for a form. */
export interface Fields {
  readonly add: (field: FieldSubscription) => () => void;
  readonly at: (name: string) => FieldSubscription[];
  /** The subscriptions at a path and below it. */
  readonly under: (path: Path) => FieldSubscription[];
  /** The subscription that shows a problem: at its field, else the nearest above it. */
  readonly placeOf: (path: Path) => FieldSubscription | undefined;
  readonly render: (name: string) => void;
  /** The app has rendered a summary. The function that it gives takes that back. */
  readonly addSummary: () => () => void;
  readonly hasSummary: () => boolean;
  readonly formElement: () => HTMLFormElement | undefined;
  readonly setFormElement: (element: HTMLFormElement | undefined) => void;
}

/** `onChange` is called when a subscription comes or goes, which may be during a render. */
export function createFields(onChange: () => void, onSummary: () => void): Fields {
  const byName = new Map<string, FieldSubscription[]>();
  let form: HTMLFormElement | undefined;
  let summaries = 0;
  const at = (name: string) => byName.get(name) ?? [];

  return {
    at,
    add(field) {
      byName.set(
        field.name,
        at(field.name)
          .filter(({ isStandIn }) => !isStandIn || !(field.showsProblems || field.reread))
          .concat(field),
      );
      onChange();
      return () => {
        const others = at(field.name).filter((other) => other !== field);
        if (others.length) byName.set(field.name, others);
        else byName.delete(field.name);
        onChange();
      };
    },
    under: (path) => [...byName.values()].flat().filter((field) => startsWith(field.path, path)),
    placeOf(path) {
      const showing = (name: string, isOwn: boolean) =>
        at(name).find((field) => field.showsProblems && (isOwn || !field.showsOwnOnly));
      // The form's own subscription shows the form's own problems only. The rest are better off in the summary.
      const above = () =>
        lineage(path)
          .slice(1, -1)
          .flatMap((name) => showing(name, false) ?? []);
      return showing(toFieldName(path), true) ?? above().pop();
    },
    render(name) {
      for (const field of at(name)) field.render();
    },
    addSummary() {
      summaries++;
      onSummary();
      return () => {
        summaries--;
        onSummary();
      };
    },
    hasSummary: () => summaries > 0,
    formElement: () => form,
    setFormElement(element) {
      form = element;
      onChange();
    },
  };
}

// Which fields a draft must not hold.
import { isSecret } from '@formglot/http/internal.ts';
import { type Path, toPath } from '@formglot/schema';
import { inspect, kindOf, startsWith } from '@formglot/schema/internal.ts';
import { isSecretInput } from '../dom/secret-inputs.ts';
import type { Store } from '../state/store.ts';

/** Beyond what a refused post keeps back. That has to return a hidden token, and a draft need not. */
const CREDENTIAL_KEY = /(api|private|secret|access)[_-]?key$|token$|^ssn$/i;

export interface DraftSecrets {
  /** Looks at the inputs. A field stays a secret after its input has gone, or has been made readable. */
  readonly note: () => void;
  readonly test: (exclude: readonly string[] | undefined) => (path: Path) => boolean;
}

const inEveryRow = (path: Path) => path.filter((key) => typeof key === 'string' && key !== '*');

export function createDraftSecrets(store: Store): DraftSecrets {
  const { fields, schemaAt, values } = store;
  const marked = new Map<string, Path>();
  /** A UI kit's input may have no name and no ref, and is then only known by its text. */
  const texts = new Set<unknown>();
  const mark = (path: Path) => void (path.length && marked.set(`${inEveryRow(path)}`, inEveryRow(path)));

  function note(): void {
    const inputs = [...(fields.formElement()?.querySelectorAll('input') ?? [])].filter(isSecretInput);
    const holdsOne = (element: Element) =>
      isSecretInput(element) || (element.localName !== 'fieldset' && inputs.some((input) => element.contains(input)));
    for (const { path, elements } of fields.under([])) if (elements().some(holdsOne)) mark(path);
    for (const { name, value } of inputs) {
      mark(store.pathOf(name));
      if (value) texts.add(value);
    }
  }

  function isCardCode(path: Path): boolean {
    const siblings = () => Object.values(schemaAt(path.slice(0, -1))?.core.entries ?? {});
    return path.at(-1) === 'code' && siblings().some((entry) => kindOf(inspect(entry)) === 'cardNumber');
  }

  return {
    note,
    test(exclude = []) {
      note();
      const listed = exclude.map((name) => inEveryRow(toPath(name)));
      return (path) => {
        const [found, keys] = [schemaAt(path), inEveryRow(path)];
        if (texts.has(values.peek(path))) mark(path);
        if ([...listed, ...marked.values()].some((own) => startsWith(keys, own))) return true;
        const isText = !found || !/object|record|variant|boolean|choice|picklist/.test(kindOf(found));
        return isText && (isSecret(path, found) || CREDENTIAL_KEY.test(`${keys.at(-1)}`) || isCardCode(path));
      };
    },
  };
}

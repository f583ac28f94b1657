// What a form sends for a converted schema: what the person meant, in the way that the document asks for.
import { type FinishOutput, isPlainObject, locate, mapLeaves, valueAt } from '@formglot/schema/internal.ts';
import { requestOf, withChange } from './patch.ts';
import { reconcile } from './reconcile.ts';
import type { SchemaAt, Sending } from './sending.ts';
import { mayLackOffset, meantAsWritten, withOffset } from './with-offset.ts';

/** Remembers the times that are sent with no offset, so that `toRequest` adds none, even to a copy of the output. */
function noteTimes(output: unknown, document: object): void {
  const meant = meantAsWritten.get(document) ?? new Set();
  meantAsWritten.set(document, meant);
  mapLeaves(output, (leaf) => mayLackOffset(leaf) && meant.add(leaf));
}

/** When a record is edited, the output of a PATCH holds only the changes, whichever client the app sends it with. */
export function finishing(sending: Sending): FinishOutput {
  return (form) => {
    const schemaAt: SchemaAt = (path) => locate(form.schema, path, (at) => valueAt(form.values, at))[0];
    const { output, problems, retyped } = reconcile(form, schemaAt, sending);
    if (sending.document) noteTimes(output, sending.document);
    const changes = () => retyped.reduce((tree: unknown, path) => withChange(tree, output, path), form.changed());
    if (!(sending.isPatch && form.record && isPlainObject(output)))
      return {
        output,
        problems,
        changed: () => mapLeaves(changes(), (leaf, path) => withOffset(leaf, schemaAt(path))),
      };
    const changed = changes();
    const [parameters, body] = requestOf(output, changed, schemaAt, sending);
    const changedParameters = Object.entries(parameters).filter(([key]) => Object.hasOwn(Object(changed), key));
    return {
      output: { ...parameters, ...body },
      problems,
      changed: () => ({ ...Object.fromEntries(changedParameters), ...body }),
    };
  };
}

import type { Path } from '@formglot/schema';
import { assertSchema, type Inspection, locate, type Node } from '@formglot/schema/internal.ts';
import type { ValidatedFormOptions } from './options.ts';
import type { Values } from './values.ts';

/** The form's schema, as it stands for the current values. */
export interface FormSchema {
  readonly schema: () => Node;
  readonly schemaAt: (path: Path) => Inspection | undefined;
  /** The path with each key as the schema spells it. */
  readonly spellPath: (path: Path) => Path;
  /** Lets `AutoFields` settle what the schema leaves open, such as a union's branch. */
  readonly adaptSchema: (adapter: (schema: Node) => Node) => void;
  readonly isSchemaAdapted: () => boolean;
}

export function createFormSchema(options: () => ValidatedFormOptions, { peek }: Values): FormSchema {
  let adapter: ((schema: Node) => Node) | undefined;
  assertSchema(options().schema);
  const schema = () => adapter?.(assertSchema(options().schema)) ?? assertSchema(options().schema);
  return {
    schema,
    schemaAt: (path) => locate(schema(), path, peek)[0],
    spellPath: (path) => locate(schema(), path, peek)[1],
    adaptSchema(given) {
      adapter = given;
    },
    isSchemaAdapted: () => !!adapter,
  };
}

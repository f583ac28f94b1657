// The schemas of this package's own. They are for what JSON Schema can say and a form has no field for.
import {
  accept,
  around,
  type Config,
  type Context,
  createSchema,
  type Dataset,
  defineStep,
  evaluate,
  type FieldTraits,
  isBlank,
  type Node,
  type Outcome,
  refuse,
  type Step,
  toNode,
} from '@formglot/schema/internal.ts';
import * as v from 'valibot';

/** `v.pipe`, for a number of actions that is only known at run time. */
export function piped(node: Node, actions: readonly unknown[]): Node {
  const given = actions.filter(Boolean);
  return given.length ? toNode(Reflect.apply(v.pipe, undefined, [node, ...given])) : node;
}

/** `v.union`, but one option stands for itself, and none gives `undefined`. */
export function unionOf(options: readonly Node[]): Node | undefined {
  return options.length > 1 ? toNode(v.union(options.map(asSchema))) : options[0];
}

/** A schema that `describe` and forms see through. A variant finds its tag through `entries` and `options`. */
export function wrapper(wrapped: Node, step: Step, parts?: object): Node {
  const { entries, options } = wrapped;
  return defineStep({ type: 'json_schema', reference: wrapper, wrapped, entries, options, ...parts }, step);
}

/** Hands the input on to `wrapped`, unless `divert` has an outcome of its own. */
export function diverted(
  wrapped: Node,
  divert: (node: Node, input: unknown, context: Context) => Outcome | false | undefined,
  parts?: object,
): Node {
  const step: Step = (node, input, context, previous) =>
    divert(node, input, context) || around(node, input, evaluate(wrapped, input, context, previous?.parts?.[0]));
  return wrapper(wrapped, step, parts);
}

/** Runs `lax`, the field that suits a person, except in strict mode, where `strict` holds input to the document. */
export function byMode(lax: Node, strict: Node): Node {
  return diverted(
    lax,
    (node, input, context) => !!context.strict && around(node, input, evaluate(strict, input, context)),
  );
}

/** A field that in strict mode, or `always`, also takes as it is any text for which `takes` holds. */
export function alsoTaking(
  field: unknown,
  takes: (text: string) => boolean,
  constraints?: object,
  always = false,
): Node {
  const node = toNode(field);
  const asItIs = v.unknown();
  const traits: Partial<FieldTraits> = { ...node.field, constraints: { ...node.field?.constraints, ...constraints } };
  return createSchema({
    ...node,
    field: traits,
    delegate: ({ value }: Dataset, { strict }: Config) =>
      (strict || always) && typeof value === 'string' && takes(value) ? asItIs : node,
  });
}

/** A copy of a schema or an action that is described as the original, and does something else. */
export function withRun(original: object, run: (dataset: Dataset) => Dataset): Node {
  return createSchema({ ...original, run });
}

/** Any value but `null`, which is decided where a schema is used. */
export function anything(): Node {
  const step: Step = (node, input, context) =>
    (context.strict ? input === undefined || input === null : isBlank(input))
      ? refuse(node, input, context, { code: 'missing' })
      : accept(node, input, input);
  return defineStep({ type: 'unknown', reference: anything }, step);
}

export function nothing(): Node {
  return toNode(v.never());
}

/** The inverse of `toNode`, for the functions that take valibot's types. */
export function asSchema(node: Node): v.GenericSchema {
  // Every node here was made as a schema; `Node` only leaves out what exists at compile time.
  return node as unknown as v.GenericSchema;
}

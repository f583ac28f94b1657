// The steps that `coerce` puts around a schema whose parts it has already coerced.

import { withStockMessages } from '../engine/config-for.ts';
import { defineStep, evaluate, stepAwaiting } from '../engine/evaluate.ts';
import { accept, around, type Context, gather, type Outcome } from '../engine/outcome.ts';
import { type Config, isOptionalType, type Node, produce } from '../engine/valibot.ts';
import { isBlank, isBlankFor } from '../is-blank.ts';

type Prepare = (input: unknown, context: Context) => unknown;

/** What converting a value to another type costs a union's branch. */
const RETYPED = 2;

/** A step has no pipe of its own: whatever reads a schema finds it in `wrapped`. */
export function shapeAround(inner: Node): object {
  const { pipe: _, ...shape } = inner;
  return { ...shape, wrapped: inner };
}

/** Runs `inner` on what `prepare` makes of the input. */
export function preparing(inner: Node, prepare: Prepare, shape: object = inner): Node {
  const optional = { ...inner, type: 'optional' };
  return defineStep(shape, (node, input, context, previous) => {
    const before = previous?.parts?.[0];
    // While tasks are open the prepared value is kept, or a new set or map would start them anew on every run.
    const isOpen = before?.pending && Object.is(previous?.input, input);
    const value = isOpen ? before.input : context.strict ? input : prepare(input, context);
    // An object leaves a missing key to a step, and `v.exactOptional` would refuse that `undefined`.
    const schema = value === undefined && inner.type === 'exact_optional' ? optional : inner;
    const outcome = around(node, input, evaluate(schema, value, context, before));
    if (!Object.is(value, input)) outcome.coerced += RETYPED;
    return outcome;
  });
}

function hasNull(node: Node): boolean {
  if (node.type === 'union') return node.options.some(hasNull);
  return node.type.startsWith('null') || (!!node.wrapped && hasNull(node.wrapped));
}

/** What stands for "no value" in an optional or nullable schema. */
function absenceIn(node: Node): null | undefined {
  return node.type === 'nullable' && !isOptionalType(node.wrapped) ? null : undefined;
}

/** Makes a blank absent. A `null` stays where it has a meaning of its own. */
export function blankToAbsence(node: Node): Prepare {
  const keepsNull = hasNull(node);
  return (input) => (isBlankFor(node, input) && !(input === null && keepsNull) ? absenceIn(node) : input);
}

function warn(outcome: Outcome, failed: Outcome): Outcome {
  outcome.warnings = gather(failed);
  outcome.forgiven += failed.faults;
  return outcome;
}

/** Makes a bad value of an optional or nullable schema absent, with a warning. */
export function forgiving(inner: Node): Node {
  return defineStep(inner, (node, input, context, previous) => {
    // Only this step writes its memo: the outcome of the value as it was given, then that of its absence.
    const [before, absentBefore] = (previous?.memo ?? []) as Outcome[];
    const tried = evaluate(inner, input, context, before);
    const isBad = tried.faults && !tried.pending && !context.strict;
    const absent = isBad ? evaluate(inner, absenceIn(inner), context, absentBefore) : undefined;
    const outcome = absent && !absent.faults ? warn(around(node, input, absent), tried) : around(node, input, tried);
    outcome.memo = [tried, absent];
    return outcome;
  });
}

/** `v.fallback` as a step. `plain` is the schema as it was written, and `inner` what it would be with no fallback. */
export function fallingBack(plain: Node, inner: Node, forgives: boolean): Node {
  const shape = { ...shapeAround(inner), async: plain.async, fallback: plain.fallback };
  return defineStep(shape, (node, input, context, previous) => {
    if (context.strict && input !== undefined)
      return around(node, input, evaluate(plain, input, context, previous?.parts?.[0]));
    // Only this step writes its memo: the outcome of the value as it was given, then that of the fallback.
    const [before, replacedBefore] = (previous?.memo ?? []) as Outcome[];
    const tried = evaluate(inner, input, context, before);
    const isBad = tried.faults && !tried.pending;
    // valibot gives the fallback for a missing key, unless there is a default.
    const isLeftOut = (input === undefined && inner.default === undefined) || (isBad && isBlank(input));
    const make = (config: Config) => {
      const issues = tried.faults ? withStockMessages(gather(tried)) : undefined;
      return produce(plain.fallback, { value: tried.value, typed: tried.typed, issues }, config);
    };
    const replaced =
      isLeftOut || (isBad && forgives)
        ? stepAwaiting(node, input, context, replacedBefore, make, (value) => accept(node, input, value))
        : undefined;
    const outcome = around(node, input, replaced ?? tried);
    if (replaced && !isLeftOut) warn(outcome, tried);
    else if (replaced) outcome.coerced += RETYPED;
    outcome.memo = [tried, replaced];
    return outcome;
  });
}

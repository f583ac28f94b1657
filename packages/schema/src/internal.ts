// What the other packages use beyond `index.ts`. Users cannot import it.

export { describeValue } from './describe/describe-value.ts';
export { hintsFor } from './describe/hints.ts';
export { type Choice, choicesOf, defaultOf, type Inspection, inspect, locate } from './describe/inspect.ts';
export { stepArray } from './engine/array.ts';
export { aliasOf } from './engine/entry-keys.ts';
export { defineStep, descend, evaluate, evaluateRoot, settle, withoutWrappers, wrappersOf } from './engine/evaluate.ts';
export { hasField, isFields, stepObject } from './engine/object.ts';
export {
  accept,
  addIssues,
  addPart,
  around,
  type Context,
  gather,
  keyOf,
  type Outcome,
  refuse,
  type Step,
  type Task,
} from './engine/outcome.ts';
export { stepUnion } from './engine/union.ts';
export {
  assertSchema,
  type Config,
  createAction,
  createIssue,
  createSchema,
  type Dataset,
  type Issue,
  isOptionalType,
  type Node,
  toIssuePath,
  toNode,
} from './engine/valibot.ts';
export { stepWrapped } from './engine/wrapped.ts';
export { excessOf } from './excess-of.ts';
export type { FieldTraits, InputHints } from './fields/define-field.ts';
export type { FinishOutput, SubmittedForm } from './finish-output.ts';
export { ID_KEYS, idOf } from './id-of.ts';
export { hasLostPoint, hasTwoReadings } from './input/doubtful-text.ts';
export { controlOf, editsText, isWireType, kindOf, mayBeAbsent, spellingsOf } from './input/field-kind.ts';
export { readText, refused, UNREADABLE } from './input/read-text.ts';
export { spell, writeText } from './input/write-text.ts';
export { isBlank } from './is-blank.ts';
export { isPlainObject, isSame } from './is-same.ts';
export { keysOf } from './keys-of.ts';
export { DEFAULT_LIMITS } from './limits.ts';
export { mapLeaves } from './map-leaves.ts';
export { type Move, moveName, moveRows, type RowOrder } from './move-rows.ts';
export { childName, type Key, startsWith, valueAt } from './path.ts';
export { preparing, shapeAround } from './policies/coerce-steps.ts';
export { PYDANTIC_CODES } from './pydantic/codes.ts';
export { PYDANTIC_PARAMS } from './pydantic/params.ts';
export { readChoices } from './pydantic/read-choices.ts';
export { applyVerdict } from './rules/verdict.ts';
export { splitIsoTime } from './spelling/iso-time.ts';
export { readBoolean } from './spelling/read-boolean.ts';
export { toFault } from './to-fault.ts';
export { toLimits } from './to-limits.ts';
export { toProblems } from './to-problems.ts';
export { withFieldNames } from './tools/with-field-names.ts';
export { createContext, toResult } from './validate.ts';

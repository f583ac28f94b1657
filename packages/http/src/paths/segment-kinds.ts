// What a segment can be besides a field's key.
import type { Key } from '@formglot/schema/internal.ts';

const SIGN = /^([$#]?|__(root|all|key)__|_(errors|schema)|non_?field_?errors|\[key\]|<[a-z -]+>)$/i;
const WORD = /^(base|root|data|attributes|relationships)$/;
const TYPE_LABEL = /^[\w-]+\[.*\]$|^constrained-/s;

/** Stands for the group that it is in, and is hardly ever a field: `__root__`, `$`, `<list element>`. */
export function isSign(key: Key): boolean {
  return SIGN.test(`${key}`);
}

/** Stands for the group that it is in, unless the group has such a field. */
export function isMarker(key: Key): boolean {
  return isSign(key) || WORD.test(`${key}`);
}

/** pydantic's name for a union's branch that is no model: `list[int]`, `constrained-str`. */
export function isTypeLabel(key: Key): boolean {
  return TYPE_LABEL.test(`${key}`);
}

/** pydantic's name for a branch that is a plain type. It can be a field's name too. */
export function isScalarLabel(key: Key): boolean {
  return /^(str|int|float|bool|bytes|decimal|date|time|datetime|timedelta|uuid|url)$/.test(`${key}`);
}

/** pydantic's name for a branch that is a model. A backend that capitalises its keys does so for the next one too. */
export function isClassLabel(key: Key, next: Key | undefined): boolean {
  return /^[A-Z]/.test(`${key}`) && /^[a-z_]/.test(`${next ?? ''}`);
}

import { withoutWrapper } from '../faults/without-wrapper.ts';
import { goFault } from '../go-validator.ts';
import type { RawError, ReaderContext } from '../reader.ts';
import { rustFault } from '../rust-validator.ts';

const GO = /(?:Key: '([^']{0,300})' Error:)?Field validation for '([^']{0,300})' failed on the '([^']{1,300})' tag/g;
const RUST = /^(?:([\w.[\]]{1,300}): )?Validation error: (\w{1,99}) \[\{(.*)/gm;
const RUST_LIMIT = /"(\w{1,20})": Number\((-?[\d.]{1,30})\)/g;

/** Reads what go-playground/validator prints, a line for each error: `Key: 'User.Email' Error:Field validation…`. */
export function readGoLines(text: string, context: ReaderContext): RawError[] {
  return Array.from(text.matchAll(GO), ([, key, field, tag = '']) => {
    const at = withoutWrapper({ name: key || field }, context);
    return { ...at, ...goFault(tag, undefined, context.valueAt(at)) };
  });
}

/** Reads what Rust's `validator` prints: `name: Validation error: length [{"min": Number(3), …}]`. */
export function readRustLines(text: string, { valueAt }: ReaderContext): RawError[] {
  return Array.from(text.matchAll(RUST), ([, name, code, dump = '']) => {
    const params = Object.fromEntries(Array.from(dump.matchAll(RUST_LIMIT), ([, key, limit]) => [key, Number(limit)]));
    return { name, ...rustFault(code, params, valueAt({ name })) };
  });
}

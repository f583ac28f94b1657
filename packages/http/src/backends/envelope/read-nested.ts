import { isRecord } from '../../is-record.ts';
import type { RawError, ReaderContext } from '../reader.ts';
import { decode } from './decode.ts';

const ERRORS = /^([a-z]+_?)?(errors|issues|violations)$/i;
/** What was sent, and what is no error. */
const ASIDE = /^(values?|input|output|found|received|variables|request|config|old|warnings?)$/i;
const DEEPEST = 12;
const MOST_HOLDERS = 50;

function holdsErrors(node: unknown): boolean {
  const isFilled = (member: unknown) => typeof member === 'object' && Object.keys(member ?? {}).length > 0;
  return isRecord(node) && Object.entries(node).some(([key, member]) => ERRORS.test(key) && isFilled(member));
}

/** The objects nearest to the top that hold errors, under keys of any name but a field's. */
function findHolders(body: unknown, { isField }: ReaderContext): unknown[] {
  const inside = (node: unknown): unknown[] => {
    if (Array.isArray(node)) return node;
    return Object.entries(isRecord(node) ? node : {}).flatMap(([key, member]) => {
      const part = decode(member);
      if (typeof part !== 'object' || !part || ASIDE.test(key)) return [];
      // A mutation can be called like a field.
      return 'userErrors' in part || !isField({ path: [key] }) ? [part] : [];
    });
  };
  let level = [body];
  for (let depth = 0; depth <= DEEPEST; depth++) {
    const holders = level.filter(holdsErrors);
    if (holders.length) return depth ? holders.slice(0, MOST_HOLDERS) : [];
    level = level.flatMap(inside);
  }
  return [];
}

/**
 * Reads errors that lie below keys which only the backend knows, as in `data.createUser.userErrors`. Such a key can also
 * be a group that the form lacks, so the errors must find a field, unless they are in a mutation's or a HAL resource's data.
 */
export function readNested(
  body: unknown,
  context: ReaderContext,
  read: (holder: unknown) => readonly RawError[] | undefined,
): RawError[] | undefined {
  const errors = findHolders(body, context).flatMap((holder) => read(holder) ?? []);
  const isEnvelope = isRecord(body) && ['data', 'result', '_embedded'].some((key) => isRecord(body[key]));
  return isEnvelope || errors.some(context.isField) ? errors : undefined;
}

import { headerRefusal } from '../faults/refusal.ts';
import type { RawError, ReaderContext } from '../reader.ts';

const ABSENT = /^(?:Missing (?:required |request )?|Required (?:request )?)(?:header|cookie(?:value)?) ['"[]([\w-]+)/i;

/** Reads what Spring, Micronaut and Litestar say of a missing header or cookie. */
export function readHeaderSentence(text: string, context: ReaderContext): RawError[] | undefined {
  const name = ABSENT.exec(text)?.[1];
  return name ? [headerRefusal(name, context)] : undefined;
}

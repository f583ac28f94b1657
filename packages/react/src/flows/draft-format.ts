// A draft as it is stored. What one release has written, every later one has to read.
import type { Path } from '@formglot/schema';
import * as v from 'valibot';

const VERSION = 1;

/** A value that differs from the record. Only keys lead to it: a list is one value, and has the list that it `was`. */
export interface DraftEdit {
  readonly path: Path;
  readonly value?: unknown;
  readonly was?: unknown;
}

export interface DraftText {
  readonly text: string;
  readonly locale: string;
  /** Its value is not what the text alone says. */
  readonly isRefused?: boolean | undefined;
}

export interface Draft {
  readonly edits: readonly DraftEdit[];
  /** By field name, the text that a value was read from. */
  readonly typed: Readonly<Record<string, DraftText>>;
  readonly step: number;
  /** It was made against a record, with this id if that had one. */
  readonly record?: { readonly id?: string | undefined } | undefined;
}

const stored = () =>
  v.object({
    version: v.literal(VERSION),
    /** In milliseconds since 1970. */
    expires: v.number(),
    edits: v.array(
      v.object({ path: v.array(v.string()), value: v.optional(v.unknown()), was: v.optional(v.unknown()) }),
    ),
    typed: v.record(v.string(), v.object({ text: v.string(), locale: v.string(), isRefused: v.optional(v.boolean()) })),
    step: v.pipe(v.number(), v.integer(), v.minValue(0)),
    record: v.optional(v.object({ id: v.optional(v.string()) })),
  });

/** JSON has no `Date` and no `bigint`, which a picker may hand over. */
function tag(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (this[key] instanceof Date) return { '~date': value };
  return typeof value === 'bigint' ? { '~bigint': `${value}` } : value;
}

function untag(_: string, value: unknown): unknown {
  const { '~date': date, '~bigint': bigint } = Object(value);
  return date !== undefined ? date && new Date(date) : bigint ? BigInt(bigint) : value;
}

export function writeDraft(draft: Draft, expires: number): string {
  return JSON.stringify({ version: VERSION, expires, ...draft }, tag);
}

/** `undefined` if it is broken, has expired, or is of a later release. */
export function readDraft(text: string): Draft | undefined {
  try {
    const draft = v.parse(stored(), JSON.parse(text, untag));
    Intl.getCanonicalLocales(Object.values(draft.typed).map(({ locale }) => locale));
    return draft.expires > Date.now() ? draft : undefined;
  } catch {
    return undefined;
  }
}

// A draft as it is stored. What one release has written, every later one has to read.
import * as v from 'valibot';

const VERSION = 1;

/** Where the values differ from the record. It holds nothing that the person has not entered. */
export interface DraftEdit {
  /** Keys, from the form or from the row that has this edit. */
  readonly path: readonly string[];
  /** In wire format. With neither this nor `rows`, the value was cleared. */
  readonly value?: unknown;
  /** The text that the value was read from. With `isRefused`, the value is not what that alone says. */
  readonly typed?:
    | { readonly text: string; readonly locale: string; readonly isRefused?: boolean | undefined }
    | undefined;
  /** A list's rows, each with the index that it had in the record. */
  readonly rows?: readonly { readonly from?: number | undefined; readonly edits: readonly DraftEdit[] }[] | undefined;
  /** For each row in the record, a mark by which it is known again. */
  readonly was?: readonly string[] | undefined;
}

export interface Draft {
  readonly edits: readonly DraftEdit[];
  /** The optional fields that were filled in and are not among the edits, by name, with the code that says so. */
  readonly lost: Readonly<Record<string, string>>;
  readonly step: number;
  /** It was made against a record, with this id if that had one. */
  readonly record?: { readonly id?: string | undefined } | undefined;
}

function storedSchema() {
  const index = v.pipe(v.number(), v.integer(), v.minValue(0));
  const locale = v.pipe(
    v.string(),
    v.check((tag) => Intl.getCanonicalLocales(tag).length > 0),
  );
  const edits: v.GenericSchema<DraftEdit[]> = v.array(
    v.object({
      path: v.array(v.string()),
      value: v.optional(v.unknown()),
      typed: v.optional(v.object({ text: v.string(), locale, isRefused: v.optional(v.boolean()) })),
      rows: v.optional(v.array(v.object({ from: v.optional(index), edits: v.lazy(() => edits) }))),
      was: v.optional(v.array(v.string())),
    }),
  );
  const record = v.optional(v.object({ id: v.optional(v.string()) }));
  const lost = v.record(v.string(), v.string());
  return v.object({ version: v.literal(VERSION), expires: v.number(), edits, lost, step: index, record });
}

/** JSON has no `Date` and no `bigint`, which a picker may hand over. */
function tag(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (this[key] instanceof Date) return { '~date': value };
  return typeof value === 'bigint' ? { '~bigint': `${value}` } : value;
}

function untag(_: string, value: unknown): unknown {
  const { '~date': date, '~bigint': bigint } = Object(value);
  return date !== undefined ? date && new Date(date) : bigint ? BigInt(bigint) : value;
}

/** `expires` is in milliseconds since 1970. */
export function writeDraft(draft: Draft, expires: number): string {
  return JSON.stringify({ version: VERSION, expires, ...draft }, tag);
}

/** `undefined` if it is broken, has expired, or is of a later release. */
export function readDraft(text: string): Draft | undefined {
  try {
    const draft = v.parse(storedSchema(), JSON.parse(text, untag));
    return draft.expires > Date.now() ? draft : undefined;
  } catch {
    return undefined;
  }
}

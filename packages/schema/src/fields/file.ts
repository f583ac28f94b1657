import { isBlank } from '../is-blank.ts';
import { DEFAULT_LIMITS } from '../limits.ts';
import { checkOption } from './check-option.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal } from './define-field.ts';

/** Options of `file`: which files it accepts, and whether it takes several. */
export interface FileOptions<TMultiple extends boolean = boolean> extends FieldOptions {
  /** The largest size of each file, in bytes. */
  readonly maxSize?: number;
  /** The smallest size of each file, in bytes. */
  readonly minSize?: number;
  /** As in HTML, `'image/*,application/pdf,.csv'`, or a list of the same. The content of a file is not looked at. */
  readonly accept?: string | readonly string[];
  /** Accept one or more files, and give an array. By default the field takes exactly one. */
  readonly multiple?: TMultiple;
}

/** The schema that `file` returns. Its output is a `File`, or `File[]` with `multiple`. */
export type FileSchema<TMultiple extends boolean> = FieldSchema<
  Blob | FileList | readonly Blob[] | '' | null | undefined,
  TMultiple extends true ? File[] : File
>;

const ACCEPTED = /^(\.[^\s/*]+|[\w.+-]+\/([\w.+-]+|\*)|\*\/\*)$/;

function toAccepted(accept: FileOptions['accept']): string[] | undefined {
  if (accept === undefined) return undefined;
  const kinds = `${accept}`.split(',').map((kind) => kind.trim().toLowerCase());
  checkOption(
    kinds.every((kind) => ACCEPTED.test(kind)),
    'file',
    "accept must list types or extensions, such as 'image/*,.pdf'",
  );
  return kinds;
}

function isOfKind({ name, type }: File, kind: string): boolean {
  if (kind[0] === '.') return name.toLowerCase().endsWith(kind);
  if (kind.endsWith('*')) return kind === '*/*' || type.startsWith(kind.slice(0, -1));
  return type.split(';')[0]?.trim() === kind;
}

function toItems(input: unknown): unknown[] {
  if (Array.isArray(input)) return input;
  return typeof FileList !== 'undefined' && input instanceof FileList ? Array.from(input) : [input];
}

/** A blob gets the name that `FormData` would give it. */
function toFile(blob: Blob): File {
  return blob instanceof File ? blob : new File([blob], 'blob', { type: blob.type, lastModified: 0 });
}

/**
 * A field for an upload. It takes a `File`, a `Blob`, a `FileList` or an array, and gives a `File`, or with `multiple`
 * an array of them. An input with no file chosen is refused as `missing`.
 *
 * @example
 * f.file({ accept: 'image/*,.pdf', maxSize: 5_000_000, multiple: true });
 */
export function file<const TMultiple extends boolean = false>(
  options: FileOptions<TMultiple> = {},
): FileSchema<NoInfer<TMultiple>> {
  const { maxSize, minSize, multiple } = options;
  for (const [name, size] of Object.entries({ maxSize, minSize })) {
    checkOption(size === undefined || (Number.isFinite(size) && size >= 0), 'file', `${name} must be 0 or more bytes`);
  }
  checkOption((minSize ?? 0) <= (maxSize ?? Infinity), 'file', 'minSize must not be above maxSize');
  const accept = toAccepted(options.accept);
  const refuse = (one: File) => {
    if (accept && !accept.some((kind) => isOfKind(one, kind))) return new Refusal('file_format', { accept });
    if (maxSize !== undefined && one.size > maxSize) return new Refusal('file_too_large', { max_size: maxSize });
    return minSize && one.size < minSize ? new Refusal('file_too_small', { min_size: minSize }) : undefined;
  };
  const traits = {
    kind: 'file',
    constraints: { maxSize, minSize, accept: accept?.join(), multiple },
    isEmpty: (input: unknown) => Array.isArray(input) && input.every(isBlank),
  };
  const schema = defineField(traits, options, (input, { limits = DEFAULT_LIMITS }, strict) => {
    const items = toItems(input);
    const isExact = (multiple ? items : items[0]) === input && items.every((item) => item instanceof File);
    const blobs = items.filter((item) => !isBlank(item));
    if ((strict && !isExact) || !blobs.every((item) => item instanceof Blob)) return new Refusal('file_type');
    const most = multiple ? limits.items : 1;
    if (blobs.length > most) return new Refusal('too_long', { max_length: most });
    const files = blobs.map(toFile);
    return files.map(refuse).find(Boolean) ?? (multiple ? files : files[0]);
  });
  // The compiler cannot follow `multiple` from the value into the type.
  return schema as FileSchema<TMultiple>;
}

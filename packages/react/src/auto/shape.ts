import type { Description, Path } from '@formglot/schema';
import type { Key } from '@formglot/schema/internal.ts';

type Parts = 'fields' | 'item' | 'items' | 'rest' | 'keys' | 'values' | 'options';

/**
 * A description that is ready to render. It has no `ref`, so it may hold itself. A set is a list, a record is an object
 * with only other keys, and a union has two or more branches, none of them `null`.
 */
export interface Shape extends Omit<Description, Parts> {
  /** What the app's own component gets. */
  source: Description;
  /** It repeats a shape above it, so it can only be rendered on demand. */
  isRecursive?: boolean;
  /** The fields of its object, if it is one of them. */
  siblings?: readonly Shape[];
  fields?: Record<string, Shape>;
  items?: Shape[];
  /** A list's rows, a tuple's other items, or the values of an object's other keys. */
  rest?: Shape | undefined;
  keys?: Description;
  options?: Shape[];
}

const ANYTHING: Description = { kind: 'unknown', required: true, nullable: false, constraints: {} };
const KINDS: Readonly<Record<string, string>> = { set: 'list', tuple: 'list', record: 'object', map: 'object' };

export function toShape(description: Description): Shape {
  const byId = new Map<number | undefined, Shape>();
  const aliases = new Map<Shape, () => Shape | undefined>();

  function convert(source: Description): Shape {
    const { fields, item, items, rest, values, options, ...own } = source;
    const isFreeForm = source.unknownKeys === 'keep' && !Object.keys(fields ?? {}).length;
    const others = item ?? values ?? rest ?? (isFreeForm ? ANYTHING : undefined);
    const isUnion = source.kind === 'union';
    const branches = options?.filter(({ kind }) => !isUnion || !/^(null|undefined)$/.test(kind)).map(convert);
    const shape: Shape = {
      ...own,
      source,
      kind: KINDS[source.kind] ?? source.kind,
      rest: others && others.kind !== 'never' ? convert(others) : undefined,
      ...(fields && { fields: Object.fromEntries(Object.entries(fields).map(([key, part]) => [key, convert(part)])) }),
      ...(items && { items: items.map(convert) }),
      ...(branches && { options: branches }),
    };
    const siblings = Object.values(shape.fields ?? {});
    for (const field of siblings) field.siblings = siblings;
    if (source.kind === 'intersection') shape.isRecursive = branches?.some((part) => part.isRecursive);
    if (source.id) byId.set(source.id, shape);
    if (source.ref) aliases.set(Object.assign(shape, { isRecursive: true }), () => byId.get(source.ref));
    if (isUnion && branches?.length === 1) aliases.set(shape, () => branches[0]);
    return shape;
  }

  /** Gives a shape the structure of the one that it stands for. */
  function resolve(shape: Shape): void {
    const target = aliases.get(shape)?.();
    aliases.delete(shape);
    if (!target) return;
    resolve(target);
    // A default and a title belong to the place where a schema is used, and do not repeat with it.
    const fill = <TOne extends Shape | Description>(own: TOne, from: TOne): TOne => {
      const { default: _, title, description, alias, ...structure } = from;
      const notes = own.ref ? {} : { title, description };
      const constraints = { ...from.constraints, ...own.constraints };
      return { ...notes, ...structure, ...own, kind: from.kind, rest: from.rest, options: from.options, constraints };
    };
    Object.assign(shape, fill(shape, target), { source: fill(shape.source, target.source) });
  }

  const root = convert(description);
  for (const shape of aliases.keys()) resolve(shape);
  return root;
}

/** Whether leaving it as it starts is refused. A list with no rows is a value. */
export function isDemanded({ required, nullable, kind, constraints }: Shape): boolean {
  return required && !nullable && (kind !== 'list' || !!constraints.minLength);
}

/** A checkbox group or a file input holds a whole list. */
function isOneControl({ kind, items, rest }: Shape): boolean {
  return kind === 'list' && !items && /^(choice|file)$/.test(`${rest?.kind}`);
}

export function isGroup(shape: Shape): boolean {
  if (shape.kind === 'intersection') return !!shape.options?.some((part) => part.kind === 'union' || isGroup(part));
  return /^(object|variant|list)$/.test(shape.kind) && !isOneControl(shape);
}

/** The shapes that a key can have, one for each branch that names it. */
export function fieldsAt({ fields, options = [] }: Shape, key: Key): Shape[] {
  const own = fields && Object.hasOwn(fields, key) && fields[key];
  return own ? [own] : options.flatMap((option) => fieldsAt(option, key));
}

/** The keys that a shape names, in any of its branches. */
export function keysOf({ fields = {}, options = [] }: Shape): string[] {
  return [...Object.keys(fields), ...options.flatMap(keysOf)];
}

/** The branch of a variant that a tag picks. A tag that is no listed value picks the branch that lists none. */
export function branchFor({ key = '', options = [] }: Shape, tag: unknown): Shape | undefined {
  const having = (test: (shape: Shape) => unknown) => options.find((option) => fieldsAt(option, key).some(test));
  return (
    having(({ choices }) => choices?.map(String).includes(`${tag}`)) ??
    having((shape) => tag === undefined && !shape.required) ??
    having(({ choices }) => !choices)
  );
}

/** The shape at a path. `read` gives the value at a path, which picks a variant's branch. */
export function shapeAt(root: Shape, path: Path, read: (path: Path) => unknown): Shape | undefined {
  const child = (shape: Shape, key: Key, at: Path): Shape | undefined => {
    const active = shape.key === undefined ? [] : (branchFor(shape, read([...at, shape.key])) ?? []);
    if (!shape.options) return fieldsAt(shape, key)[0] ?? shape.items?.[Number(key)] ?? shape.rest;
    return [active, shape.options]
      .flat()
      .map((option) => child(option, key, at))
      .find(Boolean);
  };
  return path.reduce<Shape | undefined>((shape, key, depth) => shape && child(shape, key, path.slice(0, depth)), root);
}

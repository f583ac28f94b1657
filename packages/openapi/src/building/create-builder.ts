import * as f from '@formglot/schema';
import { accept, type Context, inspect, isBlank, type Node, refuse, toNode } from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import type { Conversion } from '../conversion.ts';
import type { SourceReader } from '../reading/create-reader.ts';
import type { Notes, Rules, Source } from '../reading/source.ts';
import { type Conjunction, closureOf, conjoin } from './conjunction.ts';
import { createCores } from './create-cores.ts';
import { createDefaults } from './create-defaults.ts';
import { createNullTest } from './create-null-test.ts';
import { type GatheredNotes, gatherNotes } from './gather-notes.ts';
import { asSchema, diverted, nothing, piped } from './steps.ts';

/** Turns sources into schemas. Each is built once, and `null`, absence and titles are added wherever it is used. */
export interface Builder {
  readonly conversion: Conversion;
  /** Whether binary content is a file. */
  readonly takesFiles: boolean;
  readonly anySource: Source;
  readonly textSource: Source;
  /** The one source for an id, so that recursion through it is recognised. */
  readonly implied: (id: string, rules: Rules) => Source;
  readonly conjoin: (sources: readonly Source[], base?: Conjunction) => Conjunction;
  readonly notesOf: (sources: readonly Source[]) => GatheredNotes;
  readonly takesNull: (source: Source) => boolean;
  readonly isAnything: (node: Node) => boolean;
  /** Counts steps of merging against the limit on expansion. */
  readonly spend: (steps: number, pointer: string) => void;
  /** The schema for all values but `null`, if any passes. */
  readonly build: (conjunction: Conjunction) => Node | undefined;
  /** `build`, but never a lazy schema, since a variant must see its branches' keys. */
  readonly buildAnew: (conjunction: Conjunction) => Node | undefined;
  /** A branch with its title, or else the name of its definition. */
  readonly titled: (node: Node, source: Source) => Node;
  /** The schema for a check. */
  readonly value: (sources: readonly Source[]) => Node;
  /** The schema for a root, a row or a record's value, with its annotations. */
  readonly item: (sources: readonly Source[]) => Node;
  readonly property: (sources: readonly Source[], isRequired: boolean, key?: string) => Node;
  readonly finish: () => void;
}

/** Steps of merging that count as much as one schema. */
const STEPS = 40;

export function annotated(node: Node, { title, description }: Notes): Node {
  return piped(node, [title && v.title(title), description && v.description(description)]);
}

/** The reader must have finished. In a PATCH, a default is what a new record got, and would undo what it has now. */
export function createBuilder({ conversion, make }: SourceReader, takesFiles: boolean, isPatch = false): Builder {
  const { takesNull, namesNull } = createNullTest(conversion);
  const defaults = createDefaults(conversion);
  const cores = createCores(conversion, () => builder);
  const implied = new Map<string, Source>();
  const open = new WeakSet<Node>();
  let steps = 0;

  function withNull(sources: readonly Source[], core: Node | undefined): Node {
    if (!sources.every(takesNull)) return core ?? nothing();
    if (!core || sources.some(namesNull)) return toNode(f.nullable(asSchema(core ?? toNode(v.null()))));
    const isOpen = core.type === 'unknown';
    const node = diverted(
      core,
      (self, input, { strict }) => input === null && (strict || isOpen) && accept(self, null, null),
    );
    if (isOpen) open.add(node);
    return node;
  }

  function below(sources: readonly Source[], notes: Notes): Node {
    if (notes.default) builder.spend(notes.default.size, notes.default.pointer);
    // Filling in a default walks the schema below it, so that one counts in full each time.
    return withNull(sources, cores.build(builder.conjoin(sources), notes.default ? 'shared' : 'nested'));
  }

  /** A default on a value that must be given is what a form starts with. It fills in nothing. */
  function demanded(node: Node, notes: Notes, refuses?: (input: unknown, context: Context) => boolean): Node {
    const factory = defaults.add(notes.default, node);
    if (!factory && !refuses) return node;
    return diverted(
      node,
      (self, input, context) => refuses?.(input, context) && refuse(self, input, context, { code: 'missing' }),
      { default: factory },
    );
  }

  const builder: Builder = {
    conversion,
    takesFiles,
    takesNull,
    anySource: make('#', {}),
    textSource: make('#', { types: ['string'] }),
    finish: defaults.finish,
    isAnything: (node) => open.has(node.pipe?.[0] ?? node),
    build: (conjunction) => cores.build(conjunction, 'shared'),
    buildAnew: cores.buildAnew,
    value: (sources) => withNull(sources, builder.build(builder.conjoin(sources))),
    notesOf(sources) {
      const { default: given, ...notes } = gatherNotes(sources, ({ pointer }) => builder.spend(1, pointer));
      return given && !isPatch ? { ...notes, default: given } : notes;
    },
    implied(id, rules) {
      const source = implied.get(id) ?? make('#', rules);
      implied.set(id, source);
      return source;
    },
    spend(more, pointer) {
      steps += more;
      conversion.limit('expansion', steps / STEPS, pointer);
    },
    conjoin(sources, base = { pointer: '#', parts: [], forks: [] }) {
      const closure = closureOf(sources);
      const pointer = sources.findLast((source) => source.pointer !== '#')?.pointer ?? base.pointer;
      const weigh = (sum: number, { all, forks }: Source) => sum + 1 + all.length + forks.length;
      builder.spend(closure.reduce(weigh, base.parts.length + base.forks.length), pointer);
      return { ...conjoin(base, closure), pointer };
    },
    titled(node, source) {
      const notes = builder.notesOf([source]);
      return annotated(node, { ...notes, title: notes.title ?? (source.ref ?? source).name });
    },
    item(sources) {
      const notes = builder.notesOf(sources);
      return annotated(demanded(below(sources, notes), notes), notes);
    },
    property(sources, isRequired, key) {
      const notes = builder.notesOf(sources);
      const value = below(sources, notes);
      const { core, wrappers, actions } = inspect(value, undefined, true);
      const isOpenQuestion = isPatch || (!isRequired && isBlank(notes.default?.value));
      const isQuestion = isOpenQuestion && core.field?.kind === 'boolean' && !actions.length;
      const node = isQuestion ? diverted(value, () => undefined, { isQuestion }) : value;
      // A record that has an empty text under this key shows that its server takes one there.
      const isLeftBlank = (input: unknown, { storesBlanks }: Context) =>
        isBlank(input) && !(input === '' && key !== undefined && storesBlanks?.(key));
      const entry = isRequired
        ? demanded(node, notes, core.field?.kind === 'text' && !wrappers.length ? isLeftBlank : undefined)
        : toNode(Reflect.apply(f.optional, undefined, [node, defaults.add(notes.default, node)]));
      return annotated(entry, { ...notes, title: notes.label });
    },
  };
  return builder;
}

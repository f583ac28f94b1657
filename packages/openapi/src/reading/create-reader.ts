import { isFields } from '@formglot/schema/internal.ts';
import type { Conversion } from '../conversion.ts';
import { toJsonKey } from '../to-json-key.ts';
import { checkProgress } from './check-progress.ts';
import { createResolver, ignoresRefSiblings, type Resolve } from './create-resolver.ts';
import { readKeyword } from './keywords.ts';
import { at, type DocumentPlace, entriesAt, flagAt, ifGiven, refusePlace, unescapeKey } from './place.ts';
import { createDiscriminatorReader } from './read-discriminator.ts';
import { extendRecursiveRefs, isAnchor } from './recursive-refs.ts';
import type { Fork, Rules, Source } from './source.ts';

/** Turns a document's schemas into sources, each of them once. */
export interface SourceReader {
  readonly conversion: Conversion;
  readonly resolve: Resolve;
  /** The source is empty until `finish`, so that no nesting in the document can overflow the stack. */
  readonly read: (place: DocumentPlace) => Source;
  /** The target of a reference. A remote one is reported, and gives nothing. */
  readonly readRef: (ref: DocumentPlace) => Source | undefined;
  readonly finish: () => void;
  /** A source that the document only implies. */
  readonly make: (pointer: string, rules: Rules) => Source;
  readonly fork: (pointer: string, branches: readonly Source[], isExclusive: boolean) => Fork;
  /** The JSON key of a listed value or a default, which must be within the limits. */
  readonly keyOf: (place: DocumentPlace) => string;
}

/** These only describe, so they count even where a draft ignores what stands beside `$ref`. */
const BESIDE_REF = /^(\$ref|title|description|default|readOnly|writeOnly)$/;

function definitionName({ pointer }: DocumentPlace): string | undefined {
  const name = /\/(?:components\/schemas|\$defs|definitions)\/([^/]+)$/.exec(pointer)?.[1];
  return name && unescapeKey(name);
}

/** Beside a `type`, `nullable` adds to it. With none, as around an `allOf`, it offers `null` besides all the rest. */
function allowNull(source: Source, { make, fork }: SourceReader): void {
  const { rules, pointer, all, forks } = source;
  if (rules.types) rules.types = [...rules.types, 'null'];
  else {
    const branches = [{ ...make(pointer, rules), all, forks }, make(pointer, { types: ['null'] })];
    Object.assign(source, { rules: {}, all: [], forks: [fork(pointer, branches, false)] });
  }
}

export function createReader(root: DocumentPlace, conversion: Conversion): SourceReader {
  const sources = new Map<unknown, Source>();
  const queue: [DocumentPlace, Source, number][] = [];
  let size = 0;
  let depth = 0;

  function count(pointer: string): number {
    conversion.limit('size', ++size, pointer);
    return size;
  }

  /** A decoder puts U+FFFD for what it cannot read, and a form would send that. */
  function checkDecoding(text: string, pointer: string): void {
    const reason = 'a character is lost here, since the file was not read in its own encoding. Save it as UTF-8';
    if (text.includes('\ufffd')) conversion.report('unsupported', pointer, reason);
  }

  function enqueue(place: DocumentPlace, level: number): Source {
    const { value, pointer } = place;
    if (typeof value === 'boolean') return reader.make(pointer, value ? {} : { types: [] });
    if (!isFields(value)) refusePlace(place, 'a schema, which is an object, true or false');
    let source = sources.get(value);
    if (!source) {
      conversion.limit('depth', level, pointer);
      checkDecoding(pointer.slice(pointer.lastIndexOf('/')), pointer);
      source = { ...reader.make(pointer, {}), name: definitionName(place) };
      sources.set(value, source);
      queue.push([place, source, level]);
    }
    return source;
  }

  const reader: SourceReader = {
    conversion,
    resolve: createResolver(root),
    read: (place) => enqueue(place, depth + 1),
    readRef(ref) {
      const target = reader.resolve(ref);
      if (!target) conversion.report('remote_ref', ref.pointer, remoteReason(ref));
      return target && enqueue(target, depth);
    },
    make: (pointer, rules) => ({ id: count(pointer), pointer, rules, notes: {}, all: [], forks: [] }),
    fork: (pointer, branches, isExclusive) => ({ id: count(pointer), pointer, branches, isExclusive }),
    keyOf({ value, pointer }) {
      count(pointer);
      const key = toJsonKey(value, (level) => {
        conversion.limit('depth', level, pointer);
        count(pointer);
      });
      checkDecoding(key, pointer);
      return key;
    },
    finish() {
      const readDiscriminator = createDiscriminatorReader(root, reader);
      for (const [schema, source, level] of queue) {
        depth = level;
        const isRefAlone = ignoresRefSiblings(root) && at(schema, '$ref').value !== undefined;
        for (const [keyword, place] of entriesAt(schema))
          if (!isRefAlone || BESIDE_REF.test(keyword)) readKeyword(place, { reader, source, schema, keyword });
        if (at(schema, 'discriminator').value !== undefined) readDiscriminator(schema, source);
        if (ifGiven(at(schema, 'nullable'), flagAt)) allowNull(source, reader);
      }
      const anchors = queue.flatMap(([schema, source]) => (isAnchor(schema) ? source : []));
      extendRecursiveRefs(sources.values(), anchors);
      checkProgress(sources.values(), conversion);
    },
  };
  return reader;
}

export function remoteReason(ref: DocumentPlace): string {
  return `${ref.value} is in another document, and nothing is fetched. Bundle the documents into one first`;
}

// `v.message`, `v.config`, `v.fallback` and `v.cache` copy a schema and give the copy a runner that calls the original.
// Little else shows that they are there, so this file finds out by calling it with stand-ins. That works the same
// for a second or a minified copy of valibot.
import { type Config, type Dataset, type Node, type Runner, run, runOf, setRun } from './valibot.ts';

/** What the wrappers around a schema do. */
export interface Wrapping {
  /** The settings that reach the schema inside. */
  readonly settings: Pick<Config, 'lang' | 'message' | 'abortEarly' | 'abortPipeEarly'>;
  readonly mayFallBack: boolean;
  readonly cache: Node['cache'];
}

/** `unknown` is a wrapper that is not valibot's, or a `v.pick` or `v.partial` that a wrapper under it ignores. */
type Found = Wrapping | 'none' | 'unknown';

const JUNK = Symbol();
/** Passes for an object with every key, and for a list of one. */
const ANY_GROUP = /* @__PURE__ */ new Proxy([JUNK], { has: () => true });

/** By type, the source of a runner that has proved to be no wrapper. It only saves trying the same code again. */
const provedPlain = new Map<string, string>();

/** Stand-ins end a call by throwing, and an async runner makes a rejection of that. */
function attempt(call: () => unknown): unknown {
  try {
    const result = call();
    return result instanceof Promise ? void result.catch(() => {}) : result;
  } catch {
    return undefined;
  }
}

/** What a runner turns to first. valibot's containers read their parts from `this`, and a wrapper copies the config. */
function firstMove(node: Node): 'own' | 'config' | 'other' {
  const moves: string[] = [];
  const stop = (move: string) => () => {
    moves.push(move);
    throw JUNK;
  };
  const config = Object.defineProperty({}, 'lang', { enumerable: true, get: stop('config') });
  // A pipe has no use for `this`. Given a failure, it only notes that the value is not typed.
  const note = (held: object, key: string | symbol) => moves.push(String(key)) && Reflect.get(held, key);
  const failure = new Proxy({ issues: [] }, { get: note });
  const dataset = node.pipe ? Object(failure) : { value: JUNK };
  attempt(() => runOf(node).call(new Proxy(node, { get: stop('own') }), dataset, config));
  if (moves[0] === 'config') return 'config';
  return /^(own|issues(,then)?)$/.test(`${moves}`) ? 'own' : 'other';
}

/** The schemas that a schema runs itself. */
export function partsOf(node: Node): Node[] {
  if (node.pipe) return [node.pipe[0]];
  const { wrapped, item, items = [], rest, key, value, options = [], entries = {} } = node;
  const target = node.type === 'lazy' ? attempt(() => node.getter(undefined)) : undefined;
  const parts = [wrapped, item, ...items, rest, key, value, ...options, ...Object.values(entries), target];
  return parts.filter((part): part is Node => Object(part).kind === 'schema');
}

/** Calls `work` while each of these schemas has `spy` for its runner. Nothing else can run meanwhile. */
function spying(nodes: readonly Node[], spy: Runner, work: () => unknown): boolean {
  const originals = new Map(nodes.map((node) => [node, runOf(node)]));
  const isSet = nodes.every((node) => setRun(node, spy));
  if (isSet) attempt(work);
  for (const [node, original] of originals) setRun(node, original);
  return isSet;
}

/** The config that the wrappers hand on to the parts, `{}` if no part is reached, or nothing if they run other parts. */
function configInside(node: Node): Config | undefined {
  const isObject = !node.pipe && !!node.entries;
  // A variant runs its tags before it runs a branch.
  const within = (part: Node): Node[] => (node.type === 'variant' ? [part, ...partsOf(part).flatMap(tagsToo)] : [part]);
  const tagsToo = (part: Node): Node[] => (part.entries ? within(part) : [part]);
  const reached = new Set<Node>();
  let inside: Config = {};
  function spy(this: Node, { value }: Dataset, config: Config): Dataset {
    reached.add(this);
    if (JUNK in config) inside = config;
    // An object is let finish, to see all its keys. A pipe would go on to the app's own checks.
    if (JUNK in config && !isObject) throw JUNK;
    return { value, typed: true };
  }
  const asked: unknown[] = [];
  const samples: Record<string, unknown> = { set: new Set(ANY_GROUP), map: new Map([[JUNK, JUNK]]) };
  const sample = isObject ? new Proxy({}, { has: (_, key) => asked.push(key) > 0 }) : (samples[node.type] ?? ANY_GROUP);
  const marked = { [JUNK]: true, lang: undefined };
  if (!spying(partsOf(node).flatMap(within), spy, () => run(node, { value: sample }, marked))) return undefined;
  if (!isObject) return inside;
  const entries = Object.entries(Object.getOwnPropertyDescriptors(node.entries));
  // A getter may make a new schema each time.
  const areItsOwn = entries.every(([key, { value }]) => asked.includes(key) && (!value || reached.has(value)));
  return areItsOwn && new Set(asked).size === entries.length ? inside : undefined;
}

/** Runs a schema on a failure that has already happened, so that all it does is what its wrappers make of one. */
export function runOnFailure(node: Node, { value, issues = [] }: Dataset, lang?: string): Dataset {
  // Until a container has refused it, the value is one that none would enter, and that no cache has seen.
  const junk = () => {};
  junk.mark = JUNK;
  let hasFailed = false;
  const failure = Object.defineProperties(
    { value },
    {
      value: { get: () => (hasFailed ? value : junk), set() {} },
      typed: { enumerable: true, get: () => !hasFailed, set: (typed) => (hasFailed ||= !typed) },
      issues: { enumerable: true, get: () => [...issues], set() {} },
    },
  );
  return run(node, failure, { lang, message: '' });
}

/** Whether `runOnFailure` has given a fallback. A union that takes anything gives back what it was handed. */
export function isFallback({ issues, value }: Dataset): boolean {
  return !issues && Object(value).mark !== JUNK;
}

export function wrappingOf(node: Node): Found {
  const [first] = node.pipe ?? [];
  const hasTraces = 'fallback' in node || 'cache' in node;
  const kind = `${first ? 'pipe' : node['~step'] ? 'step' : node.type} ${node.async}`;
  const source = `${runOf(node)}`;
  if (provedPlain.get(kind) === source) return 'none';
  const move = hasTraces ? 'config' : firstMove(node);
  if (move === 'own') provedPlain.set(kind, source);
  if (move !== 'config') return move === 'own' ? 'none' : 'unknown';

  const inside = configInside(node);
  if (!inside) return 'unknown';
  // Where no part could be reached, the wording of the schema's own refusal is all there is to go by.
  const refusal = () => Object(attempt(() => run(node, { value: JUNK }, { message: '' }))).issues?.[0].message ?? '';
  const { lang, message, abortEarly, abortPipeEarly } =
    JUNK in inside || hasTraces ? inside : { ...inside, message: refusal };
  const given = Object.entries({ lang, message, abortEarly, abortPipeEarly }).filter(
    ([, value]) => value !== undefined,
  );
  // A pipe copies all that its first schema has.
  const cache = node.cache === first?.cache ? undefined : node.cache;
  return { settings: Object.fromEntries(given), mayFallBack: 'fallback' in node, cache };
}

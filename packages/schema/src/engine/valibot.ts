// All contact with valibot's internals: the shape of its schemas, datasets and issues, and `~run`.
import * as v from 'valibot';
import type { FieldTraits } from '../fields/define-field.ts';
import type { FinishOutput } from '../finish-output.ts';
import { FormglotError } from '../formglot-error.ts';
import type { Limits } from '../limits.ts';
import type { Path } from '../path.ts';
import type { Fault } from '../problem.ts';
import { langOf, noMessage } from './language.ts';
import type { Outcome, Step } from './outcome.ts';

/** Any valibot schema, synchronous or asynchronous. Formglot's fields are valibot schemas too. */
export type Schema = v.GenericSchema | v.GenericSchemaAsync;

/** valibot hands its config down to every nested schema, so our settings travel in it. */
export interface Config {
  /** valibot's own: the language that the app's callbacks see. Read it with `langOf`. */
  readonly lang?: string | undefined;
  readonly message?: unknown;
  readonly abortEarly?: boolean | undefined;
  readonly abortPipeEarly?: boolean | undefined;
  /** How the input is spelled. Without it, in wire format. */
  readonly locale?: string | undefined;
  /** How the input may be spelled, if it is not in wire format. */
  readonly spareLocale?: string | undefined;
  /** The spelling is known, so no `lang` changes it. */
  readonly isSpellingFixed?: boolean;
  /** The `lang` that the locales have taken into account. Any other comes from `v.config`. */
  readonly takenLang?: string | undefined;
  /** Messages that were set globally are passed over. */
  readonly skipsGlobalMessages?: boolean;
  readonly strict?: boolean | undefined;
  readonly limits?: Limits;
  /** The form has controls that open and close optional groups, so one that is there is meant, though it be blank. */
  readonly opensGroups?: boolean;
  /** Whether a form has this text from a textarea, where the spaces around it were meant. */
  readonly isFromTextarea?: (text: string) => boolean;
  /** A form edits a record, which may have keys that are not to be sent. */
  readonly hasRecord?: boolean;
  /** Whether a form's record has an empty text, anywhere or under a key, which shows that its server takes those. */
  readonly storesBlanks?: (key?: string) => boolean;
  /** Aborts when an async check's answer is no longer wanted. */
  readonly signal?: AbortSignal;
}

export interface Issue {
  readonly kind: string;
  readonly type: string;
  readonly input: unknown;
  readonly expected: string | null;
  readonly received: string;
  readonly message: string;
  /** valibot's own message, where `message` was left empty. */
  readonly stockMessage?: string;
  readonly lang?: string | undefined;
  readonly requirement?: unknown;
  readonly path?: readonly { readonly key?: unknown; readonly origin?: string }[] | undefined;
  readonly issues?: readonly Issue[] | undefined;
  /** Set by our own schemas and actions. */
  readonly fault?: Fault;
  /** The fields that the rule behind this issue read. */
  readonly reads?: readonly Path[] | undefined;
}

export interface Dataset {
  value: unknown;
  typed?: boolean | undefined;
  issues?: Issue[] | undefined;
  /** A field has read the value, so it is in wire format for the next field of the pipe. */
  wasRead?: boolean;
}

/** What a schema or an action does with a value. An async one gives a promise. */
export type Runner = (dataset: Dataset, config: Config) => Dataset;

/** The store of `v.cache`. */
interface Cache {
  readonly key: (input: unknown, config: Config) => string;
  readonly get: (key: string) => Outcome | undefined;
  readonly set: (key: string, outcome: Outcome) => void;
}

/** A schema or an action, with every property that some kind of them has. `type` tells which are there. */
export interface Node {
  readonly kind: 'schema' | 'validation' | 'transformation' | 'metadata';
  readonly type: string;
  readonly async: boolean;
  readonly reference: (...parts: unknown[]) => Node;
  readonly '~run': Runner;
  readonly pipe?: readonly [Node, ...Node[]];
  readonly message?: unknown;
  readonly requirement?: unknown;
  readonly default?: unknown;
  readonly fallback?: unknown;
  readonly cache?: Cache;
  readonly literal?: unknown;
  readonly locales?: Intl.LocalesArgument;
  readonly title?: string;
  readonly description?: string;
  readonly entries: Readonly<Record<string, Node>>;
  readonly item: Node;
  readonly items: readonly Node[];
  readonly rest?: Node;
  readonly key: Node | string;
  readonly value: Node;
  readonly options: readonly Node[];
  readonly wrapped: Node;
  readonly getter: (input: unknown) => Node;
  /** The fields that a `rule` or `v.partialCheck` reads. */
  readonly paths?: readonly Path[];
  // The rest is ours.
  readonly '~step'?: Step;
  readonly field?: FieldTraits;
  /** The default of our `optional`, as the author gave it. */
  readonly given?: unknown;
  /** The key that an object reads this entry from. */
  readonly alias?: string;
  /** In a record's or an object rest's value: the schema for a given key. */
  readonly pick?: (key: string) => Schema | undefined;
  /** Milliseconds that a form waits before it starts this async action. */
  readonly debounce?: number;
  /** Around a boolean: it is asked as yes or no, since an unticked box would be an answer. */
  readonly isQuestion?: boolean;
  /** On a form's whole schema. */
  readonly finishOutput?: FinishOutput;
  /** On a form's whole schema: the keys that tell one record from another. */
  readonly recordKeys?: readonly string[];
  /** On a form's whole schema: the key that holds the request's body, where that cannot stand beside the parameters. */
  readonly bodyKey?: string | undefined;
  /** On a form's whole schema: gives a record, as a backend has it, the form's shape. */
  readonly fromRecord?: (record: unknown) => unknown;
  /** The schema that `coerce` made this one from. */
  readonly '~plain'?: Node;
}

export function toNode(schema: unknown): Node {
  // valibot's types describe each kind of schema apart; `Node` is their sum.
  return schema as Node;
}

export function assertSchema(given: unknown): Node {
  const node = toNode(given);
  if (node?.kind === 'schema') return node;
  const vendor = Object(given)['~standard']?.vendor;
  const got = vendor ? `a ${vendor} schema` : node?.kind ? `the action ${node.type}` : typeof given;
  throw new FormglotError('not_a_schema', `Expected a valibot schema, but got ${got}`);
}

/** Has a schema or an action run itself. An async one gives a promise. */
export function run(node: Node, dataset: Dataset, config: Config): Dataset {
  return node['~run'](dataset, config);
}

export function runOf(node: Node): Runner {
  return node['~run'];
}

/** Changes a schema in place, unless it is frozen. */
export function setRun(node: Node, runner: Runner): boolean {
  return Reflect.set(node, '~run', runner);
}

export function globalConfig(): Config {
  return v.getGlobalConfig();
}

/** The properties of a schema or an action. With neither of these two, it runs as the one that it is a copy of. */
interface Parts {
  readonly run?: unknown;
  /** Picks the schema that runs in its place. */
  readonly delegate?: (dataset: Dataset, config: Config) => Node;
}

function complete(defaults: object, { run: own, delegate, ...parts }: Parts): Node {
  const runner =
    own ?? (delegate && ((dataset: Dataset, config: Config) => run(delegate(dataset, config), dataset, config)));
  return toNode(Object.assign(defaults, parts, runner && { '~run': runner }));
}

/** Completes a schema of our own from its `Parts`. The caller states its public type, which only exists at compile time. */
export function createSchema<TSchema>(parts: object): TSchema {
  const schema = complete({ kind: 'schema', async: false, expects: 'unknown' }, parts);
  const validate = (value: unknown) => run(schema, { value }, globalConfig());
  return Object.assign(schema, { '~standard': { version: 1, vendor: 'valibot', validate } }) as TSchema;
}

/** Completes an action of our own, as `createSchema` does a schema. */
export function createAction<TAction>(parts: object): TAction {
  return complete({ kind: 'validation', async: false, expects: null }, parts) as TAction;
}

export function toIssuePath(path: Path): NonNullable<Issue['path']> {
  return path.map((key) => ({ type: typeof key === 'number' ? 'array' : 'object', origin: 'value', key }));
}

export function issuePath(issue: Issue): Path {
  return issue.path?.map(({ key }) => (typeof key === 'number' ? key : String(key))) ?? [];
}

/** An issue that carries a fault. The author's message on `node`, or one set by `v.message`, becomes its text. */
export function createIssue(node: Node, input: unknown, config: Config, fault: Fault, path?: Path): Issue {
  const issue = {
    kind: node.kind,
    type: node.type,
    input,
    expected: null,
    received: typeof input,
    message: fault.code ?? 'value_error',
    requirement: node.requirement,
    path: path?.length ? toIssuePath(path) : undefined,
    lang: langOf(config),
    fault,
    reads: node.paths,
  };
  const own = fault.text ?? node.message ?? config.message;
  const text = typeof own === 'function' ? own !== noMessage && own(issue) : own;
  return text ? { ...issue, message: text, fault: { ...fault, text } } : issue;
}

export function isOptionalType(node: Node): boolean {
  return node.type === 'optional' || node.type === 'nullish' || (node.type === 'exact_optional' && !node.field);
}

/**
 * A field's `type`. valibot's objects run a schema for a missing key only if it is optional and has a default. A
 * `fallback` would not do: they take that as it is, and skip the checks in the field's pipe.
 */
export function typeOfField({ whenBlank }: FieldTraits): object {
  return whenBlank === undefined ? { type: 'field' } : { type: 'exact_optional', default: () => undefined };
}

/** A default or a fallback, which may be given as a factory. */
export function produce(given: unknown, dataset?: Dataset, config?: Config): unknown {
  return typeof given === 'function' ? given(dataset, config) : given;
}

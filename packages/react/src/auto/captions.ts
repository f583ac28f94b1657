// What the options of a chooser are called: words, and no two the same.
import type { Shared } from './context.ts';
import type { Shape } from './shape.ts';

type Wording = Pick<Shared, 'words' | 'join' | 'editor'>;

const WORDS: readonly [RegExp, ...`ui_${string}`[]][] = [
  [/^(integer|u?int\d+)$/, 'ui_integer'],
  [/^(number|decimal|money|percent|float\d+)$/, 'ui_number'],
  [/^boolean$/, 'ui_yes', 'ui_no'],
  [/^dateTime$/, 'ui_date', 'ui_time'],
  [/^date$/, 'ui_date'],
  [/^time$/, 'ui_time'],
  [/^duration$/, 'ui_duration'],
  [/^email$/, 'ui_email'],
  [/^url$/, 'ui_url'],
  [/^file$/, 'ui_file'],
  [/^(list|ndarray)$/, 'ui_list'],
  [/^object$/, 'ui_key', 'ui_value'],
];

/** A title that says no more than the type, and in English. */
const TYPE_NAME = /^(string|number|integer|boolean|array|object)$/i;
const MOST_LISTED = 3;

const listed = (parts: readonly unknown[], between: string) =>
  [...parts.slice(0, MOST_LISTED), ...(parts.length > MOST_LISTED ? ['…'] : [])].join(between);

/** What a branch holds: its values, its kind, or those of its fields that the `others` lack. */
function contentOf(branch: Shape, others: readonly Shape[], wording: Wording): string {
  const { words, join, editor } = wording;
  const { choices, fields = {}, kind, rest, options } = branch;
  const name = (value: unknown) =>
    typeof value === 'boolean' ? words(value ? 'ui_yes' : 'ui_no') : `${value}`.trim() || words('ui_empty');
  if (choices) return listed(choices.map(name), ' / ');
  if (options && !branch.isRecursive)
    return listed([...new Set(options.map((each) => captionOf(each, [], wording)))], ' / ');
  const entries = Object.entries(fields);
  const constants = entries.flatMap(([, field]) =>
    field.choices?.length === 1 && field.required ? field.choices : [],
  );
  const own = entries.filter(([key]) => !others.every((other) => Object.hasOwn(other.fields ?? {}, key)));
  const labels = (own.length ? own : entries).map(([key, field]) => editor.label([key], field.title));
  if (labels.length) return listed([...constants.map(name), ...(constants.length && !own.length ? [] : labels)], ', ');
  const [, ...keys] = WORDS.find(([kinds]) => kinds.test(kind)) ?? [];
  const word = keys.map((key) => words(key)).join(kind === 'boolean' ? ' / ' : ', ');
  if (kind === 'list' && rest && !rest.isRecursive && rest.kind !== 'unknown') {
    const rows = others.flatMap((other) => other.rest ?? []);
    return join(word, captionOf(rest, rows, wording));
  }
  return (
    word || (/^(uuid|ip|mac|iban)$/.test(kind) ? kind.toUpperCase() : kind === 'unknown' ? 'JSON' : words('ui_text'))
  );
}

function titleOf({ title }: Shape, { editor }: Wording): string | undefined {
  if (!title || TYPE_NAME.test(title)) return undefined;
  return /^[a-z\d]+([_-][a-z\d]+)+$/.test(title) ? editor.label([title]) : title;
}

function captionOf(branch: Shape, others: readonly Shape[], wording: Wording): string {
  return titleOf(branch, wording) ?? contentOf(branch, others, wording);
}

/** Makes captions distinct. Those that repeat get what `more` adds, if that tells them apart. */
export function distinct(captions: readonly string[], more: (index: number, twins: number[]) => string): string[] {
  const places = new Map<string, number[]>();
  for (const [index, caption] of captions.entries()) places.set(caption, [...(places.get(caption) ?? []), index]);
  const added = captions.map((caption, index) => {
    const twins = places.get(caption)?.filter((other) => other !== index) ?? [];
    return twins.length ? more(index, twins) : '';
  });
  return captions.map((caption, index) => {
    const tells = places.get(caption)?.some((twin) => added[twin] !== added[index]);
    return tells && added[index] && added[index] !== caption ? `${caption} (${added[index]})` : caption;
  });
}

/** Of `SearchByTitle` and `SearchByReadStatus`, "Title" and "Read status" are left. */
function withoutSharedStart(branches: readonly Shape[], { editor }: Wording): readonly Shape[] {
  const names = branches.map(({ title = '' }) =>
    /^([A-Z][a-z\d]*)+$/.test(title) ? title.split(/(?<=[a-z\d])(?=[A-Z])/) : [],
  );
  const isShared = (at: number) => names.every((words) => words.length > at + 1 && words[at] === names[0]?.[at]);
  const shared = names[0]?.findIndex((_, at) => !isShared(at)) ?? 0;
  const titleAt = (index: number) => editor.label([`${names[index]?.slice(shared).join('')}`]);
  return shared > 1 ? branches.map((branch, index) => ({ ...branch, title: titleAt(index) })) : branches;
}

/** A caption for each branch of a union. */
export function captionsOf(given: readonly Shape[], wording: Wording): string[] {
  const branches = withoutSharedStart(given, wording);
  const at = (indexes: readonly number[]) => indexes.flatMap((index) => branches[index] ?? []);
  // Captions that repeat get these in turn: what the branch holds, its first sentence, and at last a number.
  const additions: ((branch: Shape, twins: Shape[], place: number) => string)[] = [
    (branch, twins) => contentOf(branch, twins, wording),
    ({ description = '' }) => description.split(/[.\n]/)[0]?.slice(0, 60) ?? '',
    (_, __, place) => `${place}`,
  ];
  const othersThan = (branch: Shape) => branches.filter((other) => other !== branch);
  let captions = branches.map((branch) => captionOf(branch, othersThan(branch), wording));
  for (const add of additions) {
    captions = distinct(captions, (index, twins) => {
      const branch = branches[index];
      const place = twins.filter((twin) => twin < index).length + 1;
      return branch ? add(branch, at(twins), place) : '';
    });
  }
  return captions;
}

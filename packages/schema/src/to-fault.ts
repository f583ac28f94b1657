import type { Issue, Node } from './engine/valibot.ts';
import { isBlank } from './is-blank.ts';
import type { Fault, JsonValue } from './problem.ts';

type Mapping = string | ((issue: Issue) => Fault);

function toJson(value: unknown): JsonValue {
  if (value instanceof Date) return value.toJSON();
  if (Array.isArray(value)) return value.map(toJson);
  // `Number.isFinite` holds only for numbers, but narrows no type.
  return Number.isFinite(value) || typeof value === 'boolean' ? (value as number | boolean) : String(value);
}

/** The code, with the action's requirement as its one parameter. */
function withRequirement(code: string, name: string): (issue: Issue) => Fault {
  return ({ requirement }) => ({ code, params: { [name]: toJson(requirement) } });
}

/** Lengths count characters in a text, and items in anything else. */
function counted(ofText: string, ofItems: string, name: string): Mapping {
  return (issue) => withRequirement(typeof issue.input === 'string' ? ofText : ofItems, name)(issue);
}

/** Sizes count bytes in a file, and items in a set or a map. */
function sized(ofFile: string, fileParam: string, ofItems: string, name: string): Mapping {
  return (issue) =>
    (issue.input instanceof Blob ? withRequirement(ofFile, fileParam) : withRequirement(ofItems, name))(issue);
}

function oneOf(expected: JsonValue[]): Fault {
  return expected.length === 1 && expected[0] === true
    ? { code: 'must_accept', params: { expected } }
    : { code: 'literal_error', params: { expected } };
}

const listed = new WeakMap<Node, JsonValue[]>();

/** Adds a schema's choices to its issues, which have them only as text that cannot always be taken apart. */
export function withChoices(issues: Issue[], node: Node): Issue[] {
  if (!/^(literal|picklist|enum)$/.test(node.type)) return issues;
  const requirement = listed.get(node) ?? [...new Set(node.options ?? [node.literal])].map(toJson);
  listed.set(node, requirement);
  return issues.map((issue) => (issue.type === node.type ? { ...issue, requirement } : issue));
}

/** An issue that a backend has sent has its choices only as text: `("a" | "b" | 3)`. */
function choices({ expected, requirement }: Issue): Fault {
  if (Array.isArray(requirement)) return oneOf(requirement);
  const words = (expected ?? '').replace(/^\((.*)\)$/s, '$1').match(/".*?"(?= \| |$)|[^ |]+/gs) ?? [];
  const read = (word: string) =>
    word[0] === '"' ? word.slice(1, -1) : word === 'true' || (word !== 'false' && (Number.isNaN(+word) ? word : +word));
  return oneOf(words.map(read));
}

/** An object's issue is about a key when it has a path. */
function keyOr(code: string): Mapping {
  return ({ path, expected }) => ({ code: path && expected === 'never' ? 'extra_forbidden' : code });
}

const requiredValues = ({ requirement }: Issue) => oneOf([toJson(requirement)].flat());

/** Each pattern names the valibot issue types that it maps. The first match counts. */
const MAPPINGS: readonly [RegExp, Mapping][] = /* @__PURE__ */ (() => [
  [/^(to_)?string$/, 'string_type'],
  [/^(number|nan)$/, 'float_type'],
  [/^to_number$/, 'float_parsing'],
  [/^finite$/, 'finite_number'],
  [/^(to_)?bigint$/, 'int_type'],
  [/^integer$/, 'int_from_float'],
  [/^safe_integer$/, ({ input }) => ({ code: Number.isInteger(input) ? 'int_parsing_size' : 'int_from_float' })],
  [/^decimal$/, 'decimal_parsing'],
  [/^boolean$/, 'bool_type'],
  [/^parse_boolean$/, 'bool_parsing'],
  [/^date$/, 'date_type'],
  [/^(to|iso)_date$/, 'date_parsing'],
  [/^iso_(date_time|timestamp)/, 'datetime_parsing'],
  [/^iso_time/, 'time_parsing'],
  [/^(blob|file)$/, 'file_type'],
  [/object|^(record|map)$/, keyOr('dict_type')],
  [/tuple|^(array|set)$/, keyOr('list_type')],
  [/^(literal|picklist|enum)$/, choices],
  [/^variant$/, (issue) => (issue.path ? choices(issue) : { code: 'dict_type' })],
  [/^values?$/, requiredValues],
  [
    /^non_(empty|null|optional)/,
    ({ input }) => (Array.isArray(input) ? { code: 'too_short', params: { min_length: 1 } } : { code: 'missing' }),
  ],
  [/^(empty|never|null|undefined|void)$/, 'extra_forbidden'],
  [/^not_/, 'not_allowed'],
  [/^min_value$/, withRequirement('greater_than_equal', 'ge')],
  [/^max_value$/, withRequirement('less_than_equal', 'le')],
  [/^gt_value$/, withRequirement('greater_than', 'gt')],
  [/^lt_value$/, withRequirement('less_than', 'lt')],
  [/^multiple_of$/, withRequirement('multiple_of', 'multiple_of')],
  [/^min_(length|graphemes|code_points|entries)$/, counted('string_too_short', 'too_short', 'min_length')],
  [/^max_(length|graphemes|code_points|entries)$/, counted('string_too_long', 'too_long', 'max_length')],
  [/^(length|graphemes|code_points|entries)$/, counted('string_length', 'list_length', 'length')],
  [/^min_size$/, sized('file_too_small', 'min_size', 'too_short', 'min_length')],
  [/^max_size$/, sized('file_too_large', 'max_size', 'too_long', 'max_length')],
  [/^min_bytes$/, withRequirement('bytes_too_short', 'min_length')],
  [/^max_bytes$/, withRequirement('bytes_too_long', 'max_length')],
  [/^min_words$/, withRequirement('too_few_words', 'min_words')],
  [/^max_words$/, withRequirement('too_many_words', 'max_words')],
  [
    /^(size|bytes|words)$/,
    (issue) =>
      faultOf({
        ...issue,
        type: `${Number(issue.received) < Number(issue.requirement) ? 'min' : 'max'}_${issue.type}`,
      }),
  ],
  [/^mime_type$/, withRequirement('file_format', 'accept')],
  [/^(starts_with|ends_with|includes|excludes)$/, (issue) => withRequirement(`string_${issue.type}`, 'part')(issue)],
  [/^digits$/, 'string_digits'],
  [/^(rfc_)?email$/, 'email_parsing'],
  [/^url$/, 'url_parsing'],
  [/^uuid$/, 'uuid_parsing'],
  [/^ip$/, 'ip_any_address'],
  [/^ipv4$/, 'ip_v4_address'],
  [/^ipv6$/, 'ip_v6_address'],
  [/^mac/, 'mac_address'],
  [/^credit_card$/, 'card_number'],
  [/_json$/, 'json_invalid'],
  [
    /^regex$/,
    ({ requirement }) => ({
      code: 'string_pattern_mismatch',
      params: { pattern: requirement instanceof RegExp ? requirement.source : '' },
    }),
  ],
  [
    /^(base64|bic|cuid2|domain|emoji|hash|hex_color|hexadecimal|imei|isbn|iso_week|isrc|jws_compact|ksuid|nanoid|octal|slug|ulid|(non_)?trimmed)$/,
    ({ type }) => ({ code: 'string_pattern_mismatch', params: { format: type } }),
  ],
  [/check|_item$|^(custom|guard|raw_transform|instance|function|promise|symbol|union|intersect)$/, 'value_error'],
])();

/** A backend's issues are read here too, and can have any number of types. */
const MOST_KEPT = 500;
const found = new Map<string, Mapping | undefined>();

/** How an issue type is read, if it is known. */
export function mappingFor(type: string): Mapping | undefined {
  const mapping = found.get(type) ?? MAPPINGS.find(([types]) => types.test(type))?.[1];
  if (mapping && found.size < MOST_KEPT) found.set(type, mapping);
  return mapping;
}

function faultOf(issue: Issue): Fault {
  const mapping = mappingFor(issue.type) ?? 'value_error';
  const fault = typeof mapping === 'string' ? { code: mapping } : mapping(issue);
  const isMissing =
    issue.kind === 'schema' && isBlank(issue.input) && !/^(extra_forbidden|must_accept)$/.test(fault.code ?? '');
  return isMissing ? { code: 'missing' } : fault;
}

/** The code and parameters of a valibot issue. Validation runs with an empty default message, so any is the author's. */
export function toFault(issue: Issue): Fault {
  return issue.fault ?? { ...faultOf(issue), text: issue.message };
}

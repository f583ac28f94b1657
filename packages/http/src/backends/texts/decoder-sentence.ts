import { type LocatedFault, place } from '../faults/located-fault.ts';
import { refusal } from '../faults/refusal.ts';
import { typeFault } from '../faults/type-fault.ts';
import { withoutWrapper } from '../faults/without-wrapper.ts';
import type { RawError, ReaderContext } from '../reader.ts';
import { type Phrase, readPhrase } from '../sentences/read-phrase.ts';

const missing = (key: string): LocatedFault => ({ code: 'missing', keys: [key] });
const unknown = (key: string): LocatedFault => ({ code: 'extra_forbidden', keys: [key] });

/** Why graphql-js 14 to 17, serde, Mongoose and Go's `encoding/json` refuse a value. */
const REASONS: readonly Phrase[] = [
  [/Field "?(?:\w+\.)?(\w+)"? of required type \S+ was not provided/, missing],
  [/(?:to include required|missing(?: required)?) field ["`'](\w+)/, missing],
  [/Field "(\w+)" is not defined by type/, unknown],
  [/unknown field ["`](\w+)/, unknown],
  [/(?:not to|must not) be null|was not provided|to be provided|invalid type: null/, 'missing'],
  [/Int cannot represent non 32-bit/, 'int_parsing_size'],
  [/does not exist in "\w+" enum|Enum "\w+" cannot represent|unknown variant `/, 'literal_error'],
  [/\b(\w{1,40}) cannot represent/, typeFault],
  [/expected [iu](?:\d+|size)\b| of type u?int\d*$/, 'int_type'],
  [/^Cast to (\w+)/, typeFault],
  [/expected f\d\d\b| of type float\d\d$/, 'float_type'],
  [/expected a sequence| of type \[\]/, 'list_type'],
  [/(?:, expected an?| of type) (string|bool)/, typeFault],
];

interface Decoder {
  readonly sentence: RegExp;
  /** Whether the path starts with the name of a variable or a struct. */
  readonly isWrapped?: boolean;
}

/** Each captures the `name` of the place, with what follows it as `rest`, and the `reason`. The input is in between. */
const DECODERS: readonly Decoder[] = [
  { sentence: /^Variable "\$\w+" got invalid value .* at "(?<name>[\w.[\]]+)"; (?<reason>.*)/s, isWrapped: true },
  { sentence: /^Variable "\$(?<name>\w+)" got invalid value (?:.*[}\]]|.*?); (?<reason>.*)/s, isWrapped: true },
  { sentence: /^Variable "\$(?<name>\w+)" has invalid value(?: at (?<rest>\S+))?: (?<reason>.*)/s, isWrapped: true },
  { sentence: /^Variable "\$(?<name>\w+)" (?<reason>of (?:required|non-null) type .*)/s, isWrapped: true },
  {
    sentence: /cannot unmarshal .{1,99} into Go struct field (?<name>\S+)(?<reason> of type [^\s,]+)/,
    isWrapped: true,
  },
  { sentence: /\bjson: (?<reason>unknown field .*)/ },
  { sentence: /^(?:Failed to deserialize [^:]+|Json deserialize error): (?:(?<name>[\w.[\]]+): )?(?<reason>.*)/s },
  { sentence: /^(?<reason>Cast to \S+) failed for value .* at path "(?<name>[\w.]+)"/s },
  { sentence: /^(?<reason>(?:missing|unknown) field `.*)/s },
];

const LONGEST_REASON = 300;

/** Reads what a decoder says of input that does not fit its types. It lands at a field, or says only that it was refused. */
export function readDecoderSentence(text: string, context: ReaderContext): RawError[] {
  for (const { sentence, isWrapped } of DECODERS) {
    const groups = sentence.exec(text)?.groups;
    if (!groups) continue;
    const { name, rest = '', reason = '' } = groups;
    const { code, keys } = readPhrase(REASONS, reason.slice(0, LONGEST_REASON)) ?? {};
    return place({ name: name && `${name}${rest}` }, { code, keys }).map((error) => {
      const at = isWrapped ? withoutWrapper(error, context) : error;
      return context.isField(at) || context.valueAt({}) === undefined ? { ...at, code } : refusal(context);
    });
  }
  return [];
}

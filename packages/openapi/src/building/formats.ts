import * as f from '@formglot/schema';
import {
  applyVerdict,
  type Config,
  createAction,
  createSchema,
  type Dataset,
  isBlank,
  type Node,
  toNode,
} from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import { toRegExp } from '../reading/to-reg-exp.ts';
import { momentChecks } from '../sending/with-offset.ts';
import { alsoTaking, piped } from './steps.ts';

const UUID = /^(urn:uuid:)?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const DURATION = /^P(\d+W|(?=.)(\d+Y)?(\d+M)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+S)?)?)$/;
const RFC_3339_TIME = /:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/;
const HOSTNAME = /^(?=.{1,253}\.?$)(?!-)[a-z\d-]{1,63}(?<!-)(\.(?!-)[a-z\d-]{1,63}(?<!-))*\.?$/i;
const BASE64 = /^([a-z\d+/]{4})*([a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i;
const URI_REFERENCE = /^([\w.~:/?#[\]@!$&'()*+,;=-]|%[\da-f]{2})*$/i;

/** Text that strict mode takes even when it is blank, as JSON Schema does. */
export function plainText(options?: f.TextOptions, constraints?: object): Node {
  const trimmed = alsoTaking(f.text(options), () => true, constraints);
  const exact = alsoTaking(f.text(), () => true, {}, true);
  // The spaces around a word come from pasting it. Those around lines are indentation, or the end of a file.
  const isExact = (text: string, { isFromTextarea, storesBlanks }: Config) =>
    isBlank(text) ? !text && storesBlanks?.() : text !== text.trim() && (/[\r\n]/.test(text) || isFromTextarea?.(text));
  return createSchema({
    ...trimmed,
    delegate: ({ value }: Dataset, config: Config) =>
      typeof value === 'string' && isExact(value, config) ? exact : trimmed,
  });
}

function textThat(format: string, holds: (text: string) => boolean): Node {
  return piped(plainText({}, { format }), [f.check(holds, { code: 'string_pattern_mismatch', params: { format } })]);
}

/** RFC 3339 wants seconds and an offset. Nobody types those, so only strict input is held to it. */
function moment(field: unknown, code: string): Node {
  const action: Node = createAction({
    type: 'check',
    run(this: Node, dataset: Dataset, config: Config): Dataset {
      if (!dataset.typed || !config.strict || 'isOutput' in config) return dataset;
      return applyVerdict(this, dataset, config, RFC_3339_TIME.test(`${dataset.value}`), { code });
    },
  });
  momentChecks.add(action);
  return piped(toNode(field), [action]);
}

/** `url`, with whichever scheme the text has. */
function anyUrl(): Node {
  const web = toNode(f.url());
  return createSchema({
    ...web,
    field: { ...web.field, constraints: {} },
    delegate({ value }: Dataset) {
      const scheme = typeof value === 'string' && /^\s*([a-z][a-z\d+.-]*):/i.exec(value)?.[1];
      return scheme ? f.url({ schemes: [scheme] }) : web;
    },
  });
}

function uuid(format: string): Node {
  const version = ([1, 2, 3, 4, 5, 6, 7, 8] as const).find((known) => format === `uuid${known}`);
  const field = f.uuid({ version });
  return alsoTaking(field, (text) => UUID.test(text) && v.is(field, text));
}

const versionIn = (format: string) => ([4, 6] as const).find((version) => format.startsWith(`ipv${version}`));

/** Each pattern names formats of a string, and gives their field. */
const FIELDS: readonly [RegExp, (format: string) => unknown][] = [
  [/^(idn-)?email$/, () => f.email()],
  [/^(uri|iri)$/, anyUrl],
  [/^url$/, () => f.url({ schemes: ['http', 'https', 'ftp'] })],
  [/^uuid[1-8]?$/, uuid],
  [/^date$/, () => f.date()],
  [/^date-time$/, () => moment(f.dateTime(), 'datetime_parsing')],
  [/^time$/, () => moment(f.time({ offset: 'optional' }), 'time_parsing')],
  [/^(duration|time-delta)$/, () => alsoTaking(f.duration(), (text) => DURATION.test(text))],
  [/^ipv(4|6|anyaddress)$/, (format) => f.ip({ version: versionIn(format) })],
  [/^ipv(4|6|any)interface$/, (format) => f.ipInterface({ version: versionIn(format) })],
  [/^hostname$/, (format) => textThat(format, (text) => HOSTNAME.test(text))],
  [/^(byte|base64)$/, (format) => textThat(format, (text) => BASE64.test(text))],
  [/^uri-reference$/, (format) => textThat(format, (text) => URI_REFERENCE.test(text))],
  [/^json-pointer$/, (format) => textThat(format, (text) => /^(\/|$)/.test(text) && !/~(?![01])/.test(text))],
  [/^regex$/, (format) => textThat(format, (text) => !!toRegExp(text))],
];

export function fieldFor(format: string): Node | undefined {
  const make = FIELDS.find(([names]) => names.test(format))?.[1];
  return make && toNode(make(format));
}

export function isNumberFormat(format: string): boolean {
  return /^(int32|int64|float|double)$/.test(format);
}

export function isFormat(format: string): boolean {
  return (
    isNumberFormat(format) || /^(password|binary|decimal)$/.test(format) || FIELDS.some(([names]) => names.test(format))
  );
}

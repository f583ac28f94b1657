import type { Path } from '@formglot/schema';
import type { Key } from '@formglot/schema/internal.ts';
import { isRecord } from '../is-record.ts';
import { HEADERS, headerRefusal } from './faults/refusal.ts';
import { findIn } from './find-in.ts';
import { type PydanticError, pydanticFault } from './pydantic-fault.ts';
import type { RawError, ReaderContext } from './reader.ts';

interface Entry extends PydanticError {
  readonly loc?: unknown;
}

const SOURCE = /^(body|query|path|header|cookie)$/;
/** Django Ninja has two more, and sends its list as `detail`. */
const NINJA_SOURCE = /^(form|file)$/;
const MALFORMED_JSON = /^(json_invalid|value_error\.jsondecode)$/;
/** Said of a whole body, these are nothing that a person can fill in. */
const BODY_SHAPE = /^(missing|dict_type|list_type)$/;
const SHAPE_WORDING = /^(field required$|Input should be|value is not a valid|none is not)/i;

function isKey(key: unknown): key is Key {
  return typeof key === 'string' || typeof key === 'number';
}

function hasPlace(entry: unknown): boolean {
  return (
    isRecord(entry) && Array.isArray(entry.loc) && (typeof entry.msg === 'string' || typeof entry.type === 'string')
  );
}

function locationOf({ loc }: Entry): Path {
  return [loc].flat().filter(isKey);
}

/** Reads FastAPI's `detail`, and pydantic's list where a handler sends it bare or as `errors`. Versions 1 and 2. */
export function readFastApi(
  body: unknown,
  context: Pick<ReaderContext, 'status'> = { status: 422 },
): RawError[] | undefined {
  const list = findIn(body, (member) => ([member].flat().some(hasPlace) ? [member].flat() : undefined));
  const entries = list?.map((entry): Entry => (isRecord(entry) ? entry : { msg: entry }));

  // FastAPI starts every `loc` with the part of the request. pydantic alone does not, and `body` can be its field.
  const isSource = (key: Key) => SOURCE.test(`${key}`) || (NINJA_SOURCE.test(`${key}`) && 'detail' in Object(body));
  const hasSources = entries
    ?.map(locationOf)
    .every(([first = 'body', next]) => first === 'body' || (next !== undefined && isSource(first)));
  return entries?.map((entry) => {
    const path = locationOf(entry).slice(hasSources ? 1 : 0);
    if (hasSources && HEADERS.test(`${locationOf(entry)[0]}`)) return headerRefusal(path.at(-1), context);
    const isOffset = typeof entry.type === 'string' && MALFORMED_JSON.test(entry.type) && typeof path[0] === 'number';
    if (isOffset && path.length === 1) return { code: 'json_invalid' };
    const fault = pydanticFault(entry);
    if (path.length || !BODY_SHAPE.test(`${fault.code}`)) return { path, hasLabels: true, ...fault };
    // A model's own validator may borrow `missing` for "Give a phone number or an email address".
    return { path, code: 'request_refused', text: SHAPE_WORDING.test(`${fault.text}`) ? undefined : fault.text };
  });
}

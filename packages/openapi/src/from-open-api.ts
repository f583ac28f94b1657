import { inspect, isBlank, type Node, refuse } from '@formglot/schema/internal.ts';
import { objectOf } from './building/build-object.ts';
import { annotated, createBuilder } from './building/create-builder.ts';
import { diverted } from './building/steps.ts';
import { type ConversionOptions, convert } from './conversion.ts';
import type { ConvertedSchema } from './from-json-schema.ts';
import { findOperation, type OperationSelector } from './operations/find-operation.ts';
import { type Body, layOut, type Parameter } from './operations/lay-out.ts';
import { styleAt } from './operations/spell-parameter.ts';
import { createReader, remoteReason, type SourceReader } from './reading/create-reader.ts';
import { at, ifGiven, noteAt, top } from './reading/place.ts';
import type { Source } from './reading/source.ts';
import { finishing } from './sending/finish-output.ts';
import { nestRecord } from './sending/nest-record.ts';

function readParameter(parameter: Parameter, { make, read }: SourceReader): Source[] {
  const { place, schema, location, description, isRequired } = parameter;
  styleAt(place, location);
  // A request cannot say `null` here, so that is no way to fill in one that is required.
  const rules = isRequired ? { not: make(place.pointer, { types: ['null'] }) } : {};
  const own = { ...make(place.pointer, rules), notes: { description } };
  return [ifGiven(schema, read) ?? make(place.pointer, { types: ['string'] }), own];
}

/** A URL takes an empty segment, `.` and `..` for steps through folders. */
function asSegment(entry: Node): Node {
  return diverted(entry, (node, input, context) => {
    const text = Array.isArray(input) ? input.join() : input;
    if (isBlank(text)) return refuse(node, input, context, { code: 'missing' });
    return (
      typeof text === 'string' && /^\s*\.\.?\s*$/.test(text) && refuse(node, input, context, { code: 'not_allowed' })
    );
  });
}

function readBody(
  { place, contentType, encoding, isObject }: Body,
  { make, read, conversion }: SourceReader,
): Source[] {
  const given = ifGiven(at(place, 'schema'), read);
  if (encoding === 'json') return given ? [given] : [];
  if (encoding !== 'raw') {
    if (given && !isObject)
      conversion.report('unsupported', place.pointer, `a body of ${contentType} must be an object`);
    return [given && isObject ? given : make(place.pointer, { types: ['object'] })];
  }
  if (isObject) conversion.report('unsupported', place.pointer, `an object cannot be sent as ${contentType}`);
  const isText = /^text\/|xml/.test(contentType);
  const content = make(place.pointer, {
    types: ['string'],
    ...(!isText && { format: 'binary', mediaType: contentType }),
  });
  return given && !isObject ? [given, content] : [content];
}

/**
 * Makes the schema for one operation's request, from a parsed OpenAPI 3 document. Its path, query and header parameters
 * become fields beside the keys of its body. A document that cannot be converted throws an `OpenApiError`.
 *
 * @example
 * const schema = fromOpenApi(document, { path: '/orders', method: 'post' });
 */
export function fromOpenApi<TValue = Record<string, unknown>>(
  document: unknown,
  selector: OperationSelector,
  options: ConversionOptions = {},
): ConvertedSchema<TValue> {
  const node: unknown = convert(options, (conversion) => {
    const root = top(document);
    const reader = createReader(root, conversion);
    const operation = findOperation(root, selector, reader.resolve);
    const { parameters, body, remote } = layOut(operation, reader.resolve, selector.contentType);
    for (const ref of remote) conversion.report('remote_ref', ref.pointer, remoteReason(ref));
    const fields = parameters.map((parameter) => ({ ...parameter, sources: readParameter(parameter, reader) }));
    const content = body ? readBody(body, reader) : [];
    // Parameters can only join an object, so a body with no `type` is held to that.
    if (body && !body.key && fields.length) content.push(reader.make(body.place.pointer, { types: ['object'] }));
    reader.finish();
    const isPatch = operation.method === 'patch';
    const builder = createBuilder(reader, body?.encoding === 'multipart' || body?.encoding === 'raw', isPatch);
    const whole = body && !body.key ? builder.item(content) : undefined;
    const entries = fields.map(({ key, sources, isRequired, location }): [string, Node] => {
      const entry = builder.property(sources, isRequired);
      return [key, location === 'path' ? asSegment(entry) : entry];
    });
    if (body?.key) entries.push([body.key, builder.property(content, body.isRequired)]);
    builder.finish();
    const found = whole && inspect(whole);
    const notes = {
      title: found?.title ?? noteAt(operation.place, 'summary'),
      description: found?.description ?? noteAt(operation.place, 'description'),
    };
    const all = Object.fromEntries([...entries, ...Object.entries(found?.core.entries ?? {})]);
    const isBodyAlone = whole && !(entries.length && found?.core.entries);
    const bodyKey = body?.key;
    const finishOutput = finishing({
      document: Object(document),
      isPatch,
      isMergePatch: isPatch && /merge-patch/.test(`${body?.contentType}`),
      isText: !!body && body.encoding !== 'json',
      parameters: parameters.map(({ key }) => key),
      bodyKey,
    });
    const schema = annotated(isBodyAlone ? whole : objectOf({ type: 'object', ...found?.core, entries: all }), notes);
    const recordKeys = parameters.flatMap(({ key, location }) => (location === 'path' ? key : []));
    const fromRecord = bodyKey && body.isObject ? (record: unknown) => nestRecord(record, schema, bodyKey) : undefined;
    return Object.assign(schema, { finishOutput, recordKeys, bodyKey, fromRecord });
  });
  // Only the caller can know the type of a document's values.
  return node as ConvertedSchema<TValue>;
}

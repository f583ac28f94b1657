import * as f from '@formglot/schema';
import { type Node, toNode } from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import { buildDecimal } from './build-decimal.ts';
import { type Conjunction, each, tightest } from './conjunction.ts';
import type { Builder } from './create-builder.ts';
import { fieldFor, plainText } from './formats.ts';
import { byMode, piped } from './steps.ts';

/** A file's options, if the string stands for one. In JSON, binary content is text like any other. */
export function fileOptions(conjunction: Conjunction, { takesFiles }: Builder): f.FileOptions | undefined {
  const [type] = each(conjunction, 'mediaType');
  const isBinary = each(conjunction, 'format').includes('binary') || (!!type && !/^text\/|json|xml|jwt/.test(type));
  if (!takesFiles || !isBinary) return undefined;
  const isTelling = /^[\w.+-]+\/([\w.+-]+|\*)$/.test(type ?? '') && type !== 'application/octet-stream';
  return {
    accept: isTelling ? type : undefined,
    maxSize: tightest(conjunction, 'maxLength'),
    minSize:
      Math.min(tightest(conjunction, 'minLength') ?? 0, tightest(conjunction, 'maxLength') ?? Infinity) || undefined,
  };
}

export function buildText(conjunction: Conjunction, builder: Builder): Node {
  const file = fileOptions(conjunction, builder);
  if (file) return toNode(f.file(file));
  const formats = [...new Set(each(conjunction, 'format'))];
  const [field, ...others] = formats
    .map((format) => builder.conversion.formats.get(format) ?? fieldFor(format))
    .filter(Boolean)
    .map(toNode);
  const isSecret = formats.includes('password') || each(conjunction, 'writeOnly').length > 0;
  const min = tightest(conjunction, 'minLength');
  const max = tightest(conjunction, 'maxLength');
  const text = piped(field ?? (isSecret ? plainText({ trim: false }, { format: 'password' }) : plainText()), [
    ...others,
    min && v.minLength(min),
    max !== undefined && v.maxLength(max),
    ...each(conjunction, 'pattern').map((pattern) => v.regex(pattern)),
  ]);
  const decimal = !field && buildDecimal(conjunction);
  return decimal ? byMode(decimal, text) : text;
}

import { type Path, problem, type Result, type Schema, toFieldName, type ValidateOptions } from '@formglot/schema';
import { createContext, editsText, locate, settle, toNode, toResult, valueAt } from '@formglot/schema/internal.ts';
import type * as v from 'valibot';
import type { Post } from './read-post.ts';

/** Checks a post as its form would. */
export async function validatePost<TSchema extends Schema>(
  schema: TSchema,
  { values, texts, unanswered, notes }: Post,
  options: Pick<ValidateOptions, 'limits' | 'signal'>,
): Promise<Result<v.InferOutput<TSchema>>> {
  const node = toNode(schema);
  const read = (path: Path) => valueAt(values, path);
  // Text that the app's own code gets before a field does could not be read yet.
  const asTyped = new Set(texts.flatMap(([path, text]) => (editsText(locate(node, path, read)[0]) ? text : [])));
  const localeOf = (text: string) => (asTyped.has(text) ? notes.locale : undefined);
  const context = { ...createContext({ ...options, abortEarly: false }), dropInactive: true, localeOf };
  const result = toResult<v.InferOutput<TSchema>>(await settle(node, values, context), context);

  const problems = result.ok ? [] : result.problems;
  const faulty = new Set(problems.map(({ field }) => field));
  // An optional group that is blank asks no questions.
  const isAsked = (path: Path) => !result.ok || valueAt(result.value, path) !== undefined;
  const missing = unanswered.filter((path) => !faulty.has(toFieldName(path)) && isAsked(path));
  return missing.length
    ? { ok: false, problems: [...problems, ...missing.map((path) => problem(path, 'missing'))] }
    : result;
}

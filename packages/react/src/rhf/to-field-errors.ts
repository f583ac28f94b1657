import type { Problem } from '@formglot/schema';
import { toNestErrors } from '@hookform/resolvers';
import type { FieldError, FieldErrors, FieldValues, ResolverOptions } from 'react-hook-form';

/** Problems as react-hook-form's nested errors. The form's own problems are at `root`. */
export function toFieldErrors(
  problems: readonly Problem[],
  nameOf: (problem: Problem) => string,
  messageOf: (problem: Problem) => string,
  options: ResolverOptions<FieldValues>,
): FieldErrors {
  const flat = new Map<string, FieldError>();
  // Parents go first, since nesting a parent's error would overwrite those below it.
  for (const problem of [...problems].sort((a, b) => a.path.length - b.path.length)) {
    const name = nameOf(problem) || 'root';
    const message = messageOf(problem);
    const error: FieldError = flat.get(name) ?? { type: problem.code, message };
    if (options.criteriaMode === 'all') {
      const earlier = error.types?.[problem.code];
      error.types = { ...error.types, [problem.code]: earlier ? [earlier, message].flat().map(String) : message };
    }
    flat.set(name, error);
  }
  const errors = toNestErrors(Object.fromEntries(flat), {
    ...options,
    names: options.names && [...options.names, ...flat.keys()],
  });
  // A name that react-hook-form refuses, such as `constructor`, must not leave the errors empty: that would submit.
  const [first] = flat.values();
  return first && !Object.keys(errors).length ? ({ root: first } as FieldErrors) : errors;
}

/** Older releases of `handleSubmit` delete the `root` error of a resolver, and then submit. For that moment, it stays. */
export function keepingRoot(errors: FieldErrors): FieldErrors {
  if (!errors.root) return errors;
  let isKept = true;
  setTimeout(() => (isKept = false));
  return new Proxy(errors, {
    deleteProperty: (target, key) => (isKept && key === 'root') || Reflect.deleteProperty(target, key),
  });
}

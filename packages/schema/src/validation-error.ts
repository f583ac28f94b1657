import type { Problem } from './problem.ts';

/** Bad input, where it has to be thrown: from a `validated` function, and inside `wrap`. A form shows its problems. */
export class ValidationError extends Error {
  override readonly name = 'ValidationError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map(({ field, code, text }) => `${field && `${field}: `}${text ?? code}`).join('; '));
    this.problems = problems;
  }
}

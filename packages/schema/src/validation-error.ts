import type { Problem } from './problem.ts';

/**
 * An error that carries the problems of bad input. `dump`, `roundTrip`, a `validated` function and the handler of
 * `wrap` throw it. Throw one from `onSubmit`, and the form shows its problems.
 *
 * @example
 * new f.ValidationError([f.problem('username', 'taken')]).message; // 'username: taken'
 */
export class ValidationError extends Error {
  override readonly name = 'ValidationError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map(({ field, code, text }) => `${field && `${field}: `}${text ?? code}`).join('; '));
    this.problems = problems;
  }
}

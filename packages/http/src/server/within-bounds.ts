import { type Problem, problem } from '@formglot/schema';

/** Each problem repeats a record's key, which is the sender's, and a field's choices. A small body could ask for gigabytes. */
const MOST_CHARACTERS = 1_000_000;

/** As many problems as an answer has room for. */
export function withinBounds(problems: readonly Problem[]): readonly Problem[] {
  let characters = 0;
  const end = problems.findIndex(({ field, params }) => {
    characters += field.length + JSON.stringify(params ?? '').length;
    return characters > MOST_CHARACTERS;
  });
  return end < 0 ? problems : [...problems.slice(0, end), problem([], 'too_many_problems')];
}

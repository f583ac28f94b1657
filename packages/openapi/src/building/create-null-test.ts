import type { Conversion } from '../conversion.ts';
import type { Source } from '../reading/source.ts';

type Test = (source: Source) => boolean;

export interface NullTest {
  readonly takesNull: Test;
  /** Whether the schema speaks of `null`. One that merely has no `type` takes it too, but no form should offer it. */
  readonly namesNull: Test;
}

/** Caches a test. A source that is met again while it is being tested, as a subtype's base is, gives `false`. */
function remembered(test: Test, { limit }: Conversion): Test {
  const answers = new Map<Source, boolean>();
  let depth = 0;
  return (source) => {
    if (!answers.has(source)) {
      limit('depth', ++depth, source.pointer);
      answers.set(source, false).set(source, test(source));
      depth--;
    }
    return !!answers.get(source);
  };
}

/** `null` is decided apart from all other values, so that `anyOf: [X, null]` is one nullable X. */
export function createNullTest(conversion: Conversion): NullTest {
  const takesNull: Test = remembered(({ rules: { types, values, not, condition }, all, forks }) => {
    const consequence = condition && (takesNull(condition.test) ? condition.met : condition.unmet);
    return (
      types?.includes('null') !== false &&
      values?.has('null') !== false &&
      !(not && takesNull(not)) &&
      (!consequence || takesNull(consequence)) &&
      all.every(takesNull) &&
      forks.every(({ branches, isExclusive }) =>
        isExclusive ? branches.filter(takesNull).length === 1 : branches.some(takesNull),
      )
    );
  }, conversion);
  const namesNull: Test = remembered(
    ({ rules, all, forks }) =>
      !!(rules.types?.includes('null') || rules.values?.has('null')) ||
      all.some(namesNull) ||
      forks.some(({ branches }) => branches.some(namesNull)),
    conversion,
  );
  return { takesNull, namesNull };
}

// valibot's actions that count graphemes or words take quadratic time on Node 20, so they are run here.
import { countGraphemes } from '../fields/count-graphemes.ts';
import { countWords } from '../fields/count-words.ts';
import { failAction } from './config-for.ts';
import type { Config, Dataset, Node } from './valibot.ts';

const TYPES = /^(?:(min|max|not)_)?(graphemes|words)$/;

/** Runs the action if it is one of those, and tells whether it was. */
export function runSegmentAction(action: Node, dataset: Dataset, config: Config): boolean {
  const { value, typed } = dataset;
  const found = typed && typeof value === 'string' && action.type.endsWith('s') && TYPES.exec(action.type);
  if (!found) return false;
  const [, bound = 'exactly', unit] = found;
  const count = unit === 'words' ? countWords(value, action.locales) : countGraphemes(value);
  const limit = Number(action.requirement);
  const holds = { min: count >= limit, max: count <= limit, not: count !== limit, exactly: count === limit }[bound];
  if (!holds) failAction(action, dataset, config, unit, `${count}`);
  return true;
}

import { readFastApi } from './fastapi.ts';
import { readFormglot } from './formglot.ts';
import type { Reader } from './reader.ts';

/** The first that knows a body reads it, so a narrow shape stands before a wider one that includes it. */
// biome-ignore format: one line for each reader
export const READERS: readonly Reader[] = [
  readFormglot,
  readFastApi,
];

import type { Options, Outcome } from './command.ts';
import { readCatalog } from './read-catalog.ts';

export async function convert(options: Options, file: string): Promise<Outcome> {
  const { catalog } = await readCatalog(file, options);
  return { status: 0, output: `${JSON.stringify(catalog, null, 2)}\n` };
}

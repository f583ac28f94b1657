import type { CommandResult, Options } from './command.ts';
import { readCatalog } from './read-catalog.ts';

export async function convert(options: Options, file: string): Promise<CommandResult> {
  const { catalog } = await readCatalog(file, options);
  return { status: 0, output: `${JSON.stringify(catalog, null, 2)}\n` };
}

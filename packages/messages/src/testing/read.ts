import type { Catalog } from '../catalog.ts';
import { type ReadOptions, readSheets } from '../files/read-file.ts';
import { catalogOf } from '../loading/to-catalog.ts';
import { fileWith } from './folder.ts';

/** The catalog in a file with this name and content. */
export async function read(name: string, content: string | Uint8Array, options?: ReadOptions): Promise<Catalog> {
  const [sheet] = await readSheets(fileWith(name, content), { onWarning() {}, ...options });
  return catalogOf(sheet?.entries ?? []);
}

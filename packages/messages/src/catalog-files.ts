/// <reference types="vite/types/importMeta.d.ts" />
// Each catalog becomes a chunk of its own in an app's build. Their hashed names weigh a kilobyte, so this is one too.
import type { Catalog } from './catalog.ts';

const FILES = import.meta.glob<{ default: Catalog }>(['../locales/*.json', '!../locales/en.json']);

export function importCatalog(tag: string): Promise<{ default: Catalog }> {
  return FILES[`../locales/${tag}.json`]?.() ?? Promise.reject(new RangeError(`There is no catalog ${tag}`));
}

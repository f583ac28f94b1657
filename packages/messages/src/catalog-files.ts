/// <reference types="vite/types/importMeta.d.ts" />
// Each catalog becomes a chunk of its own in an app's build. Their hashed names weigh a kilobyte, so this is one too.
import type { Catalog } from './catalog.ts';

export const CATALOG_FILES: Readonly<Record<string, () => Promise<{ default: Catalog }>>> = import.meta.glob<{
  default: Catalog;
}>(['../locales/*.json', '!../locales/en.json']);

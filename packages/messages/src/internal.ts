// What a form uses beyond `index.ts`. Users cannot import it.
export { type CatalogStore, createCatalogStore } from './catalog-store.ts';
export { translatorOver } from './translator.ts';
export { createWords, type Words } from './words.ts';

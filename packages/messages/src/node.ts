export { csvLoader, fileLoader, type GettextOptions, gettextLoader, jsonLoader } from './files/loaders.ts';
export type { ReadOptions } from './files/read-file.ts';
export type { FileOptions } from './files/sheet.ts';

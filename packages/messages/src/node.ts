export {
  csvLoader,
  fileLoader,
  type GettextOptions,
  gettextLoader,
  type JsonOptions,
  jsonLoader,
  yamlLoader,
} from './files/loaders.ts';
export type { ReadOptions } from './files/read-file.ts';
export type { FileOptions } from './files/sheet.ts';

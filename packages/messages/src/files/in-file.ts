import { CatalogError } from '../loading/catalog-error.ts';

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'there is no permission to read it',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'it is not a folder',
};

/** Names the file in what goes wrong with it. */
export async function inFile<TResult>(file: string, work: () => Promise<TResult>): Promise<TResult> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CatalogError)
      throw new CatalogError(error.reason, { file: error.file ?? file, line: error.line });
    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
    throw new CatalogError(SYSTEM_ERRORS[`${error.code}`] ?? error.message, { file });
  }
}

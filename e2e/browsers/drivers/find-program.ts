import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of these programs on the PATH. A missing browser fails the run, since a skipped one would prove nothing. */
export function findProgram(names: readonly string[], debianPackage: string): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const file = names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  if (!file) throw new Error(`No ${names.join(' or ')} on the PATH. On Debian, install ${debianPackage}.`);
  return file;
}

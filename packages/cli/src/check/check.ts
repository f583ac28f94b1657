import { stat } from 'node:fs/promises';
import { CatalogError, matchLocales } from '@formglot/messages';
import { findFiles, flatLayout, gettextLayout, inFile, locate, readSheets } from '@formglot/messages/internal.ts';
import type { CommandResult, Options } from '../command.ts';
import { findingsOf } from './findings.ts';

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

async function filesAt(
  path: string,
  { locale, domain }: Options,
): Promise<[locale: string | undefined, file: string][]> {
  if (!(await inFile(path, () => stat(path))).isDirectory()) return [[locale, path]];
  const files = await findFiles(path, [flatLayout('.json'), flatLayout('.csv', '.tsv'), gettextLayout(domain)]);
  if (!locale) return files;
  const [best] = matchLocales(
    locale,
    files.map(([tag]) => tag),
  );
  if (!best) throw new CatalogError(`it has no catalog for ${locale}`, { file: path });
  return files.filter(([tag]) => tag === best);
}

/** A file that cannot be read is one finding, so that the others are still checked. */
async function checkFile(file: string, options: Options): Promise<string[]> {
  try {
    const sheets = await readSheets(file, options);
    if (sheets.some(({ locale }) => !locale))
      options.onWarning(`${file}: its language is not known. Give --locale to check every plural form`);
    return await inFile(file, async () =>
      sheets.flatMap((sheet) =>
        findingsOf(sheet, options).map(({ line, reason }) =>
          locate({ file, line }, sheets.length > 1 ? `${sheet.locale}: ${reason}` : reason),
        ),
      ),
    );
  } catch (error) {
    if (error instanceof CatalogError) return [error.message];
    throw error;
  }
}

export async function check(options: Options, path: string): Promise<CommandResult> {
  const files = await filesAt(path, options);
  let findings: string[] = [];
  for (const [locale, file] of files) findings = findings.concat(await checkFile(file, { ...options, locale }));
  const summary = `${counted(findings.length, 'finding')} in ${counted(files.length, 'file')}`;
  return { status: findings.length ? 1 : 0, output: `${[...findings, summary].join('\n')}\n` };
}

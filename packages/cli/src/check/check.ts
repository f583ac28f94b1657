import { stat } from 'node:fs/promises';
import { CatalogError, matchLocales } from '@formglot/messages';
import {
  findFiles,
  flatLayout,
  gettextLayout,
  inFile,
  jsonLayout,
  locate,
  readSheets,
} from '@formglot/messages/internal-node.ts';
import type { CommandResult, Options } from '../command.ts';
import { isEnglish } from '../is-english.ts';
import { readSource, type Texts } from '../read-catalog.ts';
import { findingsOf } from './findings.ts';

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

type Files = [locale: string | undefined, file: string][];

async function folderAt(path: string, { domain, onWarning }: Options): Promise<[string, string][] | undefined> {
  if (!(await inFile(path, () => stat(path))).isDirectory()) return undefined;
  const layouts = [jsonLayout(domain), flatLayout('.csv', '.tsv'), flatLayout('.yml', '.yaml'), gettextLayout(domain)];
  return findFiles(path, layouts, onWarning);
}

function filesFor(locale: string | undefined, files: [string, string][], path: string): Files {
  if (!locale) return files;
  const [best] = matchLocales(
    locale,
    files.map(([tag]) => tag),
  );
  if (!best) throw new CatalogError(`it has no catalog for ${locale}`, { file: path });
  return files.filter(([tag]) => tag === best);
}

/** A file that cannot be read is one finding, so that the others are still checked. */
async function checkFile(file: string, options: Options, own: Texts): Promise<string[]> {
  try {
    const sheets = await readSheets(file, options);
    if (sheets.some(({ locale }) => !locale))
      options.onWarning(`${file}: its language is not known. Give --locale to check every plural form`);
    return await inFile(file, async () =>
      sheets.flatMap((sheet) =>
        findingsOf(sheet, options, own).map(({ line, reason }) =>
          locate({ file, line }, sheets.length > 1 ? `${sheet.locale}: ${reason}` : reason),
        ),
      ),
    );
  } catch (error) {
    if (error instanceof CatalogError) return [error.message];
    throw error;
  }
}

/** The app's own keys with their English. For those of `--codes`, that is taken from the folder's English file. */
async function ownTexts(options: Options, folder: [string, string][] = []): Promise<Texts> {
  const codes = options.codes?.split(',').flatMap((code) => code.trim() || []) ?? [];
  const source = await readSource(options.source, options);
  const file = codes.length ? folder.find(([tag]) => isEnglish(tag))?.[1] : undefined;
  // What is wrong with that file is reported when its turn comes.
  const english = await readSource(file, { ...options, onWarning() {} }).catch(() => undefined);
  return new Map([...codes.map((code) => [code, english?.get(code) ?? new Map()] as const), ...source]);
}

export async function check(options: Options, path: string): Promise<CommandResult> {
  const folder = await folderAt(path, options);
  const files: Files = folder ? filesFor(options.locale, folder, path) : [[options.locale, path]];
  const own = await ownTexts(options, folder);
  let findings: string[] = [];
  for (const [locale, file] of files) findings = findings.concat(await checkFile(file, { ...options, locale }, own));
  const summary = `${counted(findings.length, 'finding')} in ${counted(files.length, 'file')}`;
  return { status: findings.length ? 1 : 0, output: `${[...findings, summary].join('\n')}\n` };
}

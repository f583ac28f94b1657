import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, extname, join } from 'node:path';
import { CatalogError } from '../loading/catalog-error.ts';
import { inFile } from './in-file.ts';
import { toLocale } from './to-locale.ts';

/** A way to keep one file per language in a folder. */
export interface Layout {
  /** For the error when none is found. */
  readonly shape: string;
  /** The locale's name and the file for one name in the folder. */
  readonly find: (folder: string, name: string) => readonly [locale: string, file: string] | undefined;
}

export function flatLayout(...endings: string[]): Layout {
  return {
    shape: `<locale>${endings[0]}`,
    find: (folder, name) =>
      endings.includes(extname(name).toLowerCase()) ? [basename(name, extname(name)), join(folder, name)] : undefined,
  };
}

/** i18next's backends keep a folder for each language, with a file for each namespace. */
export function jsonLayout(namespace = 'formglot'): Layout {
  return {
    shape: `<locale>.json or <locale>/${namespace}.json`,
    find(folder, name) {
      const inTree = join(folder, name, `${namespace}.json`);
      return existsSync(inTree) ? [name, inTree] : flatLayout('.json').find(folder, name);
    },
  };
}

/** Where both are there, the `.po` is read: the `.mo` is made from it, and may be older. */
export function gettextLayout(domain = 'messages'): Layout {
  return {
    shape: `<locale>/LC_MESSAGES/${domain}.po or .mo`,
    find(folder, name) {
      const inTree = ['po', 'mo']
        .map((ending) => join(folder, name, 'LC_MESSAGES', `${domain}.${ending}`))
        .find(existsSync);
      return inTree ? [name, inTree] : flatLayout('.po').find(folder, name);
    },
  };
}

/** `no` and `iw` are other names for `nb` and `he`. */
const isAlias = (spelled: string, locale: string) => spelled.toLowerCase().split(/[-_.@]/)[0] !== locale.split('-')[0];

/** A folder's files with their language tags. What is not named after a language is passed over. */
export function findFiles(
  folder: string,
  layouts: readonly Layout[],
  onWarning: (message: string) => void = (message) => process.emitWarning(message),
): Promise<[locale: string, file: string][]> {
  return inFile(folder, async () => {
    const files = (await readdir(folder)).sort().flatMap((name) =>
      layouts.flatMap(({ find }) => {
        const [spelled = '', file] = find(folder, name) ?? [];
        const locale = toLocale(spelled);
        return locale && file ? { locale, file, isAlias: isAlias(spelled, locale) } : [];
      }),
    );
    if (!files.length) throw new CatalogError(`it has no ${layouts.map(({ shape }) => shape).join(', no ')}`);
    return files.flatMap(({ locale, file, isAlias }): [string, string][] => {
      const better = isAlias && files.find((other) => other.locale === locale && !other.isAlias);
      if (better) onWarning(`${file}: it is passed over, since ${better.file} is for ${locale} too`);
      return better ? [] : [[locale, file]];
    });
  });
}

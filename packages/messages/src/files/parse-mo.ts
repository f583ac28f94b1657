import { mo } from 'gettext-parser';
import { CatalogError } from '../loading/catalog-error.ts';
import type { GettextMessage } from './parse-po.ts';

const MAGIC = 0x950412de;
const HEADER_BYTES = 28;

/** gettext-parser cuts a string short where the file ends, and reads the same bytes as often as a table names them. */
function checkTables(bytes: Buffer): void {
  const isLittle = bytes.length >= HEADER_BYTES && bytes.readUInt32LE(0) === MAGIC;
  if (!isLittle && (bytes.length < HEADER_BYTES || bytes.readUInt32BE(0) !== MAGIC))
    throw new CatalogError('it is not a compiled gettext catalog');
  const damaged = () => new CatalogError('it is cut short or damaged. Compile it again with msgfmt');
  const word = (at: number) => {
    if (at + 4 > bytes.length) throw damaged();
    return isLittle ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
  };
  let total = 0;
  for (const table of [word(12), word(16)]) {
    for (let row = 0; row < word(8); row++) {
      const length = word(table + row * 8);
      total += length;
      if (word(table + row * 8 + 4) + length > bytes.length || total > bytes.length) throw damaged();
    }
  }
}

/** The entries of a `.mo` file. `encoding` is for one whose header names none. */
export function parseMo(bytes: Buffer, encoding = 'utf-8'): GettextMessage[] {
  checkTables(bytes);
  const { translations, charset } = mo.parse(bytes, encoding);
  const messages = Object.values(translations).flatMap((byId) => Object.values(byId));
  const garbled = messages.find(({ msgid, msgstr }) => msgid && msgstr.join().includes('\ufffd'));
  if (garbled) throw new CatalogError(`the translation of "${garbled.msgid}" is not ${charset} text`);
  return messages;
}

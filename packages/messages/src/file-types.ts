/** Media types whose own last part is no name that people know. */
const NAMES: readonly [RegExp, string][] = [
  [/wordprocessingml|msword/, 'Word'],
  [/spreadsheetml|ms-excel/, 'Excel'],
  [/presentationml|ms-powerpoint/, 'PowerPoint'],
  [/opendocument\.text/, 'ODT'],
  [/opendocument\.spreadsheet/, 'ODS'],
  [/^text\/plain/, 'TXT'],
  [/^audio\/mpeg/, 'MP3'],
  [/quicktime/, 'MOV'],
];

/** An entry of `accept` as people call it: `image/png` is PNG. `word` gives the catalog's word for `image/*`. */
export function nameFileType(type: string, word: (key: string) => string): string {
  const [, group, own = ''] = /^(\w+)\/([^;+]+)/.exec(type) ?? [];
  if (!group) return type;
  if (own === '*') return word(/^(image|audio|video|text)$/.test(group) ? `ui_${group}` : 'ui_file');
  const [name = own] = own
    .replace(/^(x-|vnd\.)|-compressed$/g, '')
    .split('.')
    .slice(-1);
  return NAMES.find(([types]) => types.test(type))?.[1] ?? name.toUpperCase();
}

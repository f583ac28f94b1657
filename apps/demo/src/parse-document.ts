// From a file or a text to an OpenAPI 3 document.
import { upgradeFromTwoToThree } from '@scalar/openapi-upgrader/2.0-to-3.0';
import { visit } from 'jsonc-parser';
import { parse, YAMLParseError } from 'yaml';

export interface BadSyntax {
  readonly key: 'badJson' | 'badYaml';
  readonly line: number;
  readonly column: number;
}

/** `File.text()` would put a mark for each letter of another encoding. Only UTF-16 says what it is, so others are refused. */
export async function decodeFile(file: Blob): Promise<string | undefined> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.slice(0, 2).join()] ?? 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Browsers do not always say where JSON is broken, so a second parser finds the place. */
function findBadJson(text: string): BadSyntax | undefined {
  let place: BadSyntax | undefined;
  const onError = (_: number, _offset: number, _length: number, line: number, column: number) => {
    place ??= { key: 'badJson', line: line + 1, column: column + 1 };
  };
  visit(text, { onError }, { disallowComments: true });
  return place;
}

export function parseDocument(text: string): { document?: unknown; badSyntax?: BadSyntax } {
  const isJson = /^\s*(\{\s*("|$)|$)/.test(text);
  const badSyntax = isJson ? findBadJson(text) : undefined;
  if (badSyntax) return { badSyntax };
  try {
    const document = isJson ? JSON.parse(text) : parse(text, { merge: true });
    // Unquoted, YAML takes the version for the number 2.
    return { document: document?.swagger ? upgradeFromTwoToThree({ ...document, swagger: '2.0' }) : document };
  } catch (error) {
    const [place] = (error instanceof YAMLParseError && error.linePos) || [];
    if (!place) throw error;
    return { badSyntax: { key: 'badYaml', line: place.line, column: place.col } };
  }
}

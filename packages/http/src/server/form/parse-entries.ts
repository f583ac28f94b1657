// The platform's parsers put U+FFFD in place of bytes that are not UTF-8, and so into a person's name. These throw.

export function parseUrlEncoded(text: string): URLSearchParams {
  decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, '%25'));
  return new URLSearchParams(text);
}

function isDamaged(entries: FormData): boolean {
  return [...entries].some(([name, value]) =>
    `${name}${typeof value === 'string' ? value : value.name}`.includes('\uFFFD'),
  );
}

/** A copy in which each U+FFFD that was sent as such has become the character before it. */
function withoutSentReplacements(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return bytes.map((byte, at) => (byte === 0xbd && bytes[at - 1] === 0xbf && bytes[at - 2] === 0xef ? 0xbc : byte));
}

export async function parseMultipart(bytes: Uint8Array<ArrayBuffer>, contentType: string): Promise<FormData> {
  const parse = (body: Uint8Array<ArrayBuffer>) =>
    new Response(body, { headers: { 'content-type': contentType } }).formData();
  const entries = await parse(bytes);
  if (isDamaged(entries) && isDamaged(await parse(withoutSentReplacements(bytes)))) throw new TypeError('Not UTF-8');
  return entries;
}

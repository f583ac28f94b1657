/** Joiners and paired direction marks are not among these, since they belong to the text beside them. */
const AROUND = /^[\s\u200b\u200e\u200f\u2060]+|(?<![\s\u200b\u200e\u200f\u2060])[\s\u200b\u200e\u200f\u2060]+$/g;

/** Text without the spaces and invisible marks that pasting leaves around it. */
export function trimText(text: string): string {
  const trimmed = text.trim();
  const mayHaveMarks = trimmed.charCodeAt(0) > 0x2000 || trimmed.charCodeAt(trimmed.length - 1) > 0x2000;
  return mayHaveMarks ? trimmed.replace(AROUND, '') : trimmed;
}

/** Every character that shows nothing, with the blank Braille cell and the marks of annotations. */
const INVISIBLE = /[\s\x85\p{Default_Ignorable_Code_Point}\u2800\ufff9-\ufffb]/u;

/** An address or a code without anything invisible at its ends. Unlike prose, it has no use for a joiner there. */
export function trimIdentifier(text: string): string {
  if (/^[!-~]/.test(text) && /[!-~]/.test(text.slice(-1))) return text;
  const characters = [...text];
  const isVisible = characters.map((character) => !INVISIBLE.test(character));
  const kept = characters.slice(isVisible.indexOf(true), isVisible.lastIndexOf(true) + 1).join('');
  // The selector in `❤️` is part of the emoji.
  return /\p{Extended_Pictographic}$/u.test(kept) && text.includes(`${kept}\ufe0f`) ? `${kept}\ufe0f` : kept;
}

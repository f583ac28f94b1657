/** Joiners and paired direction marks are not among these, since they belong to the text beside them. */
const AROUND = /^[\s\u200b\u200e\u200f\u2060]+|(?<![\s\u200b\u200e\u200f\u2060])[\s\u200b\u200e\u200f\u2060]+$/g;

/** Text without the spaces and invisible marks that pasting leaves around it. */
export function trimText(text: string): string {
  const trimmed = text.trim();
  const mayHaveMarks = trimmed.charCodeAt(0) > 0x2000 || trimmed.charCodeAt(trimmed.length - 1) > 0x2000;
  return mayHaveMarks ? trimmed.replace(AROUND, '') : trimmed;
}

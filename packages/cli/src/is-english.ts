export function isEnglish(tag = ''): boolean {
  return /^en\b/.test(tag);
}

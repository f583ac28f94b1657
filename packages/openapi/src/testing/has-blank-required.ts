function someEntry(value, test) {
  if (typeof value !== 'object' || !value) return false;
  return Object.entries(value).some(([key, part]) => test(key, part) || someEntry(part, test));
}

/** Whether a value has blank text at a key that the document requires. */
export function hasBlankRequired(document, value) {
  const isRequired = (name) => someEntry(document, (key, names) => key === 'required' && names.includes?.(name));
  return someEntry(value, (key, part) => typeof part === 'string' && !part.trim() && isRequired(key));
}

const observed = new WeakMap<Element, () => void>();

/** A child may render a select's options by itself, and the browser then picks the first. */
export function observeOptions(select: Element, onChange: () => void): void {
  const all = { childList: true, subtree: true, characterData: true, attributeFilter: ['value'] };
  if (!observed.has(select)) new MutationObserver(() => observed.get(select)?.()).observe(select, all);
  observed.set(select, onChange);
}

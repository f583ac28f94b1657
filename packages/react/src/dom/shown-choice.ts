// Whether a UI kit's control shows a choice, as far as its ARIA roles tell.

/** Has text or a picture in it that is neither decoration nor one of `others`. */
function hasContent(node: Node, others: readonly unknown[] = []): boolean {
  if (!(node instanceof Element)) return node instanceof Text && /[^\s\u200b]/.test(node.data);
  if (others.includes(node) || node.matches('[aria-hidden=true],[aria-live],label,legend,input,button:not([role])'))
    return false;
  // An element with no children may be a swatch or a flag.
  const isPicture = !node.firstChild && node.matches('img,[role=img],[aria-label]:not([role]),[style*=background]');
  return isPicture || [...node.childNodes].some((child) => hasContent(child, others));
}

/** A select shows its choice as its content, and a radio group has a button that is checked. */
export function showsNoChoice(control: Element): boolean {
  const CHOOSER = '[role=radiogroup],[role=combobox]:not(input)';
  const chooser = control.closest(CHOOSER) ?? control.querySelector(CHOOSER);
  if (!chooser?.matches('[role=radiogroup]')) return !!chooser && !hasContent(chooser);
  return !chooser.querySelector(':checked,[aria-checked=true]');
}

/** An autocomplete with nothing in it or beside it. It may still show its choice elsewhere on the page. */
export function looksEmpty(input: Element & { readonly value: string }): boolean {
  if (input.value || !input.matches('input[role=combobox]')) return false;
  let box: Element = input;
  while (box.parentElement?.querySelectorAll('input:not([type=hidden]),select,textarea,[type=submit]').length === 1)
    box = box.parentElement;
  const descriptions = `${input.getAttribute('aria-describedby')}`.split(' ').map((id) => document.getElementById(id));
  return !hasContent(box, descriptions);
}

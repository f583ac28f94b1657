// A browser that blocks site data throws at any use of its storage. A choice then lasts until the page is closed.
type Preference = 'language' | 'theme';

export function recall(name: Preference): string | null {
  try {
    return localStorage.getItem(`formglot-${name}`);
  } catch {
    return null;
  }
}

export function remember(name: Preference, value: string): void {
  try {
    localStorage.setItem(`formglot-${name}`, value);
  } catch {}
}

import type { Params } from '@formglot/schema';
import type { LoadedCatalog } from './catalog-store.ts';
import { remember } from './remember.ts';

export function first<TItem, TFound>(
  items: readonly TItem[],
  find: (item: TItem) => TFound | undefined,
): TFound | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

const holesIn = /* @__PURE__ */ remember((template: string) =>
  Array.from(template.matchAll(/\{\{-? ?(\w+)/g), ([, name = '']) => name),
);

/** The number that picks the plural form: `count`, else the first that the template names, else the limit. */
export function countOf(params: Params, template = ''): number | undefined {
  const { count, min_length, max_length } = params;
  const named = holesIn(template).map((name) => params[name]);
  const numbers = named.map((value) => (typeof value === 'string' && /^\d+$/.test(value) ? +value : value));
  return [count, ...numbers, min_length, max_length, ...Object.values(params)].find(
    (value) => typeof value === 'number',
  );
}

export function templateIn({ find }: LoadedCatalog, key: string, params: Params): string {
  return find(key, countOf(params, find(`${key}_other`))) ?? '';
}

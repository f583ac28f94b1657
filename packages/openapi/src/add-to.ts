/** Adds a value to the list that a map has under a key. */
export function addTo<TKey, TValue>(lists: Map<TKey, TValue[]>, key: TKey, value: TValue): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

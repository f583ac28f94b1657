/** A table's entry for a key that a backend sent. What the table only inherits, such as `constructor`, is no entry. */
export function lookUp<TValue>(table: Readonly<Record<string, TValue>>, key: string): TValue | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

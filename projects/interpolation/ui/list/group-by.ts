/**
 * Groups items by a key, in the order in which the keys first appear. It stands in for
 * `Map.groupBy`, which some supported browsers lack.
 */
export function groupBy<Item, Key>(
  items: readonly Item[],
  getKey: (item: Item) => Key,
): { key: Key; items: Item[] }[] {
  const groups = new Map<Key, { key: Key; items: Item[] }>();
  for (const item of items) {
    const key = getKey(item);
    const group = groups.get(key);
    if (group) group.items.push(item);
    else groups.set(key, { key, items: [item] });
  }
  return [...groups.values()];
}

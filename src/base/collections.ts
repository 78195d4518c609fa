/** Returns the map's value for a key. If the key is missing, computes the value and stores it first. */
export function cached<Key, Value>(
  map: Pick<Map<Key, Value>, 'has' | 'get'> & { set(key: Key, value: Value): unknown },
  key: Key,
  compute: () => Value,
): Value {
  const known = map.get(key);
  if (known !== undefined || map.has(key)) return known as Value;
  const value = compute();
  map.set(key, value);
  return value;
}

/** Wraps `compute` so that it runs on the first call only. Later calls return the same value. */
export function once<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => (result ??= { value: compute() }).value;
}

export type NonEmpty<Item> = [Item, ...Item[]];

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, NonEmpty<Item>> {
  const groups = new Map<Key, NonEmpty<Item>>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Compares by UTF-16 code units. Unlike `localeCompare`, this gives the same order on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/**
 * An asynchronous `map` that runs at most `concurrency` calls at a time. The results keep the items' order.
 */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  concurrency: number,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results = new Array<Result>(items.length);
  // The workers share this iterator, so each item is taken exactly once.
  const remaining = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of remaining) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(concurrency, items.length) }, worker));
  return results;
}

/**
 * Joins strings into a map key: ["a", "bc"] gives "1:a2:bc". Because of the length prefixes, different lists
 * never get the same key, whatever characters they hold.
 */
export function keyFrom(parts: readonly string[]): string {
  return parts.map((part) => `${part.length}:${part}`).join('');
}

/** Like `keyFrom`, but ignores order and duplicates. */
export function keyFromSet(parts: readonly string[]): string {
  return keyFrom(parts.length > 1 ? [...new Set(parts)].sort() : parts);
}

/**
 * Keeps one item for each key. Of several with the same key, the last is kept, at the position of the first.
 */
export function distinctBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

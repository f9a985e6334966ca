/**
 * Caches the result of `create` for each key. Keys may come from users, so the cache is emptied
 * whenever it reaches `maxSize`.
 */
export function memoize<Value, Key = string>(
  create: (key: Key) => Value,
  maxSize = 200,
): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) {
      if (cache.size >= maxSize) cache.clear();
      cache.set(key, (value = create(key)));
    }
    return value;
  };
}

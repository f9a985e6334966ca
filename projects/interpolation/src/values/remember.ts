export const MOST_KEPT = 200;

/** Keeps what `create` makes of each key. Keys may come from users, so it now and then forgets. */
export function remember<Value, Key = string>(
  create: (key: Key) => Value,
  most = MOST_KEPT,
): (key: Key) => Value {
  const kept = new Map<Key, Value>();
  return (key) => {
    let value = kept.get(key);
    if (value === undefined) {
      if (kept.size >= most) kept.clear();
      kept.set(key, (value = create(key)));
    }
    return value;
  };
}

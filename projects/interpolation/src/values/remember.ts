const MOST_KEPT = 200;

/** Keeps what `create` makes of each key. Keys may come from users, so it now and then forgets. */
export function remember<Value>(create: (key: string) => Value): (key: string) => Value {
  const kept = new Map<string, Value>();
  return (key) => {
    if (kept.size > MOST_KEPT) kept.clear();
    if (!kept.has(key)) kept.set(key, create(key));
    return kept.get(key) as Value;
  };
}

/** What `compute` gave for `key` before, or gives now. A file or a program that changes is a new key. */
export function remembered<Key extends object, Value>(
  cache: WeakMap<Key, Value>,
  key: Key,
  compute: () => Value,
): Value {
  const value = cache.get(key) ?? compute();
  cache.set(key, value);
  return value;
}

/** A record with a value for each of some keys, such as the kinds of cost. */
export function recordOf<Key extends string, Value>(keys: Key[], valueFor: (key: Key) => Value): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueFor(key)])) as Record<Key, Value>;
}

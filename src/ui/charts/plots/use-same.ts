import { useMemo } from 'react';

/** The same `value` as before, for as long as `content` reads the same as JSON. Recharts redraws all that is new to it. */
export function useSame<Value>(value: Value, content: unknown): Value {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the content stands for the value
  return useMemo(() => value, [JSON.stringify(content)]);
}

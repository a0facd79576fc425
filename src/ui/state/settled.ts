import { useEffect, useState } from 'react';

/** `value` once it has stood still for a moment. Slow charts follow this, so that a moving slider stays quick. */
export function useSettled<Value>(value: Value, delayMs = 150): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), delayMs);
    return () => clearTimeout(timer);
  }, [value, delayMs]);
  return settled ?? value;
}

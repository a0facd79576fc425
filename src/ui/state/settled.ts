import { startTransition, useEffect, useState } from 'react';

/** `value` once it has stood still for a moment. Slow charts follow this, so that a moving slider stays quick. */
export function useSettled<Value>(value: Value, delayMs = 150): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setSettled(value)), delayMs);
    return () => clearTimeout(timer);
  }, [value, delayMs]);
  return settled ?? value;
}

/** Whether `active` has held for long enough to be worth showing. A quick solve ends before that, and costs no flicker. */
export function useLasting(active: boolean, delayMs = 250): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!active) return;
    const timer = setTimeout(() => setLasted(true), delayMs);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [active, delayMs]);
  return active && lasted;
}

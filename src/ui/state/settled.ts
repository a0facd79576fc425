import { startTransition, useEffect, useState } from 'react';

/** A control that has not moved for this long is at rest. */
const REST_MS = 60;

let movedAt = -Infinity;
addEventListener('input', () => (movedAt = performance.now()), { capture: true });

/** Calls `run` in a later task, once the controls are at rest. Returns the way to cancel that. */
type Schedule = (run: () => void) => () => void;

const atRest: Schedule = (run) => {
  const remainingMs = (): number => movedAt + REST_MS - performance.now();
  function check(): void {
    if (remainingMs() > 0) timer = setTimeout(check, remainingMs());
    else run();
  }
  let timer = setTimeout(check);
  return () => clearTimeout(timer);
};

/** About two frames: by then the answer is on the screen. */
const PAINT_MS = 30;

const afterPaint: Schedule = (run) => {
  const timer = setTimeout(run, PAINT_MS);
  return () => clearTimeout(timer);
};

const queue = new Set<() => void>();
let isServing = false;

async function serveQueue(): Promise<void> {
  isServing = true;
  while (queue.size > 0) {
    await new Promise<void>(atRest);
    const [first] = queue;
    queue.delete(first);
    first?.();
    await new Promise(requestAnimationFrame);
  }
  isServing = false;
}

const inTurn: Schedule = (run) => {
  queue.add(run);
  if (!isServing) void serveQueue();
  return () => queue.delete(run);
};

function useDelayed<Value>(value: Value, schedule: Schedule): Value {
  const [delayed, setDelayed] = useState(value);
  useEffect(() => {
    // As a transition, the slow render gives way to a new move.
    if (value !== delayed) return schedule(() => startTransition(() => setDelayed(value)));
  }, [value, delayed, schedule]);
  return delayed ?? value;
}

/** `value` once the controls are at rest. Slow work follows this, so that a moving slider stays quick. */
export const useSettled = <Value>(value: Value): Value => useDelayed(value, atRest);

/** `value` once it has been painted. A worker that starts on it then does not hold up that frame. */
export const usePainted = <Value>(value: Value): Value => useDelayed(value, afterPaint);

/** As `useSettled`, but one caller a frame. A new move then waits for one chart to be drawn, not for all. */
export const useSettledInTurn = <Value>(value: Value): Value => useDelayed(value, inTurn);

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

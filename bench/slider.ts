import type { Page } from '@playwright/test';

/** A slider position, and how long to wait once its answer is painted. */
export type Move = [position: number, restMs: number];

/**
 * Moves the ε slider, and gives the time from each move to the end of the first frame that shows its answer in the
 * headline, the holdings table and the bar chart. The clock starts when the move was due, so that a move held up by
 * a busy page counts its wait. With `untilHeldOut` it runs on until the held-out figures are shown too.
 */
export function paintTimesMs(page: Page, moves: Move[], untilHeldOut = false): Promise<number[]> {
  const awaited = untilHeldOut
    ? 'main > [aria-busy="true"], .status-row [aria-busy="true"]'
    : '.status-row [aria-busy="true"]';
  return page.evaluate(
    async ({ steps, busy }) => {
      const slider = document.querySelector('input[type="range"]') as HTMLInputElement;
      const results = document.querySelector('.results') as HTMLElement;
      const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set;
      const times: number[] = [];
      for (const [position, restMs] of steps) {
        const due = performance.now() + restMs;
        await new Promise((resolve) => setTimeout(resolve, restMs));
        setValue?.call(slider, position);
        slider.dispatchEvent(new Event('input', { bubbles: true }));
        for (let shown = false; !shown; ) {
          await new Promise(requestAnimationFrame);
          const drawn = [...results.querySelectorAll('[aria-label="Allocation"] .marks text')];
          const listed = [...results.querySelectorAll('[aria-label="Holdings"] td:first-child')];
          shown =
            !document.querySelector(busy) &&
            listed.length > 0 &&
            listed.every((cell, row) => cell.textContent === drawn[row]?.textContent);
        }
        // A message sent from a frame callback arrives once that frame has been painted.
        const { port1, port2 } = new MessageChannel();
        await new Promise((resolve) => {
          port1.onmessage = resolve;
          port2.postMessage(0);
        });
        times.push(performance.now() - due);
      }
      return times;
    },
    { steps: moves, busy: awaited },
  );
}

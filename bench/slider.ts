import type { Page } from '@playwright/test';

/** A slider position, and how long to wait once its answer is painted. */
export type Move = [position: number, restMs: number];

/**
 * - `answer`: what the headline says to hold, and the holdings table, which are drawn together.
 * - `charts`: those, and the three charts of the Allocation tab. The held-out curve is added later.
 * - `held-out`: the answer, and the held-out figures above it.
 */
export type Goal = 'answer' | 'charts' | 'held-out';

/**
 * Moves the ε slider, and gives the time from each move to the end of the frame that reaches the goal. The clock
 * starts when the move was due, so that a move held up by a busy page counts its wait.
 */
export function paintTimesMs(page: Page, moves: Move[], goal: Goal): Promise<number[]> {
  return page.evaluate(
    async ({ steps, until }) => {
      const slider = document.querySelector('input[type="range"]') as HTMLInputElement;
      // The outer status is the allocation's. The one within it belongs to the held-out figures.
      const status = document.querySelector('.status-row > .status') as HTMLElement;
      const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set;
      const times: number[] = [];
      for (const [position, restMs] of steps) {
        const due = performance.now() + restMs;
        await new Promise((resolve) => setTimeout(resolve, restMs));
        setValue?.call(slider, position);
        slider.dispatchEvent(new Event('input', { bubbles: true }));
        const awaited = new Set(until === 'charts' ? ['Allocation', 'Alpha and beta', 'Simulated returns'] : []);
        for (let isReached = false; !isReached; ) {
          await new Promise(requestAnimationFrame);
          if (status.ariaBusy === 'true') continue;
          // A chart is busy from the moment of a new answer. The simulation starts later, and is known by its legend.
          const current = `Current, ε = ${slider.ariaValueText}`;
          for (const title of awaited) {
            const chart = document.querySelector(`.card[aria-label="${title}"]`) as HTMLElement;
            const legend = [...chart.querySelectorAll('.legend li')].map((item) => item.textContent);
            const isCurrent = title !== 'Simulated returns' || legend.includes(current);
            if (isCurrent && chart.querySelector('.plot[aria-busy="false"]')) awaited.delete(title);
          }
          const lacksHeldOut = until === 'held-out' && document.querySelector('[aria-busy="true"] > .headline');
          isReached = awaited.size === 0 && !lacksHeldOut;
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
    { steps: moves, until: goal },
  );
}

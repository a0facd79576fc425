import type { HeldOutRisk } from './held-out';
import { BLOCKS } from './periods';

/** Where the figures are not quite those of the chosen settings. */
export function heldOutWarnings({ blocksOutOfReach, cashShare }: HeldOutRisk): string[] {
  const warnings: string[] = [];
  if (blocksOutOfReach > 0) {
    warnings.push(
      `In ${blocksOutOfReach} of the ${BLOCKS} blocks the required return was out of reach, so the portfolio of highest worst-case return was held.`,
    );
  }
  if (cashShare >= 0.005) {
    warnings.push(
      `On average ${Math.round(100 * cashShare)}% was in assets with no return in the period. That counts as cash, so the risk is understated.`,
    );
  }
  return warnings;
}

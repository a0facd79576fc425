import { useMemo } from 'react';
import { type Distribution, summarise } from '../../../portfolio/study/distribution';
import type { HeldOutRisk } from '../../../portfolio/study/held-out';
import { keyOf } from '../../state/job';
import { isMadeUp, settingLabel } from '../words';
import type { AllocationInput, Solved } from './jobs';
import { heldOutJob } from './risk-jobs';

export interface Measured {
  input: AllocationInput;
  risk: HeldOutRisk;
}

export interface HeldOutView {
  /** The newest figures for the open data. */
  measured?: Measured;
  /** Why there are none. */
  obstacle?: string;
  /** They answer other settings than the portfolio's. */
  stale: boolean;
  /** Figures for the portfolio's settings are on their way. */
  busy: boolean;
}

/** What is known of the portfolio's held-out returns. The answer above the tabs asks for them; any view may read them. */
export function useHeldOut(solved?: Solved): HeldOutView {
  const shown = heldOutJob.useStore((state) => state.shown);
  const halted = heldOutJob.useStore(({ phase }) => phase === 'failed' || phase === 'stopped');
  const measured = useMemo(
    () => (shown?.result.status === 'measured' ? { input: shown.input, risk: shown.result } : undefined),
    [shown],
  );
  if (!solved?.input.loaded.value.history) return { stale: false, busy: false };
  if (shown?.input.loaded !== solved.input.loaded) return { stale: false, busy: !halted };
  const stale = shown.key !== keyOf(solved.input);
  const state = { stale, busy: stale && !halted };
  if (shown.result.status === 'unmeasured') return { ...state, obstacle: shown.result.reason };
  return { ...state, measured };
}

export const heldOutLabel = ({ input }: Measured): string =>
  `Held-out${isMadeUp(input.loaded) ? ' (made up)' : ''}, ${settingLabel(input)}`;

/** The held-out returns, summarised as simulated ones are, with their density at the evenly spaced `grid`. */
export const heldOutDistribution = ({ risk }: Measured, grid: number[]): Distribution =>
  summarise(Float64Array.from(risk.returns), { from: grid[0], step: grid[1] - grid[0], count: grid.length });

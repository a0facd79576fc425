import type { Solver } from '../../solver/solver';
import { withEpsilon } from '../choices';
import { type History, PERIODS_PER_YEAR } from '../history';
import type { Model } from '../problem';
import { average } from '../vectors';
import { type BacktestSettings, backtest, type Strategy, type Track } from './backtest';
import { type Performance, performanceOf, yearlyTurnover } from './performance';

export interface ComparisonSettings extends BacktestSettings {
  model: Model;
  epsilon: number;
  /** Further values of ε to test, for the chart of risk and return against ε. */
  epsilons: number[];
  /** Yearly. Without it: the factor file's RF over the tested periods, or 0. */
  riskFreeRate?: number;
}

export interface Tested extends Track, Performance {
  yearlyTurnover: number;
}

export interface Comparison {
  /** The end of the last period before the test. */
  start: string;
  dates: string[];
  riskFreeRate: number;
  riskFreeSource: 'given' | 'factor file' | 'assumed';
  current: Tested;
  benchmark: Tested;
  equalWeights: Tested;
  goldfarbIyengar: Tested;
  market: Performance;
  byEpsilon: (Tested & { epsilon: number })[];
}

/** The walk-forward test of the chosen portfolio beside ε = 0, equal weights, Goldfarb-Iyengar and the market. */
export function compareWalkForward(
  solver: Solver,
  history: History,
  settings: ComparisonSettings,
  onProgress?: (share: number) => void,
): Comparison {
  const model = withEpsilon(settings.model);
  const epsilons = [...new Set([0, settings.epsilon, ...settings.epsilons])].sort((a, b) => a - b);
  const strategies: Strategy[] = [
    { model: 'equal-weights' },
    { model: 'goldfarb-iyengar', epsilon: 0 },
    ...epsilons.map((epsilon): Strategy => ({ model, epsilon })),
  ];
  const { dates, tracks, market } = backtest(solver, history, strategies, settings, { onProgress });

  const periodsPerYear = PERIODS_PER_YEAR[history.frequency];
  const fileRates = history.factors?.riskFree?.subarray(settings.window);
  const riskFreeRate = settings.riskFreeRate ?? (fileRates ? average(fileRates) * periodsPerYear : 0);
  const [equalWeights, goldfarbIyengar, ...swept] = tracks.map(
    (track): Tested => ({
      ...track,
      ...performanceOf(track.returns, periodsPerYear, riskFreeRate),
      yearlyTurnover: yearlyTurnover(track.turnover, periodsPerYear),
    }),
  );
  return {
    start: history.dates[settings.window - 1],
    dates,
    riskFreeRate,
    riskFreeSource: settings.riskFreeRate !== undefined ? 'given' : fileRates ? 'factor file' : 'assumed',
    current: settings.model === 'goldfarb-iyengar' ? goldfarbIyengar : swept[epsilons.indexOf(settings.epsilon)],
    benchmark: swept[0],
    equalWeights,
    goldfarbIyengar,
    market: performanceOf(market, periodsPerYear, riskFreeRate),
    byEpsilon: swept.map((tested, index) => ({ ...tested, epsilon: epsilons[index] })),
  };
}

/** Where a test did not follow its rule to the letter. */
export function trackWarnings({ returns, outOfReach, unsolved, turnoverExceeded }: Track): string[] {
  return [
    outOfReach.length > 0 &&
      `In ${outOfReach.length} of ${returns.length} periods the required return was out of reach, so the portfolio of highest worst-case return was held.`,
    unsolved > 0 && `At ${unsolved} trades the solver gave no answer, so the weights were kept.`,
    turnoverExceeded > 0 &&
      `At ${turnoverExceeded} trades the turnover limit gave way, as drift had broken other limits.`,
  ].filter((warning) => warning !== false);
}

import type { Solver } from '../../solver/solver';
import { hasEpsilon, withEpsilon } from '../choices';
import { type History, periodsPerYearOf } from '../history';
import type { Model } from '../problem';
import { average } from '../vectors';
import { backtest } from './backtest';
import type { BacktestSettings } from './backtest-settings';
import type { ModelStrategy, Strategy } from './desk';
import { type Performance, performanceOf, yearlyTurnover } from './performance';
import { overallPrediction, type Prediction } from './predictions';
import type { Track } from './track';

export interface ComparisonSettings extends BacktestSettings {
  model: Model;
  /** `auto` takes the suggestion of each window. */
  epsilon: number | 'auto';
  /** Further values of ε to test, for the chart of risk and return against ε. */
  epsilons: number[];
  /** Yearly. Without it: the factor file's RF over the tested periods, or 0. */
  riskFreeRate?: number;
}

export interface Tested extends Track, Performance {
  yearlyTurnover: number;
  /** Trading costs in a year as a share of the portfolio, leaving out the first purchase. */
  yearlyCost: number;
  /** Per period, over all windows. Empty unless the strategy predicts. */
  predicted: Partial<Prediction>;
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
  minVariance: Tested;
  market: Performance;
  byEpsilon: (Tested & { epsilon: number })[];
}

export type RuleSettings = Omit<ComparisonSettings, 'epsilon' | 'epsilons'>;

function riskFreeOf(
  history: History,
  { window, riskFreeRate }: RuleSettings,
): Pick<Comparison, 'riskFreeRate' | 'riskFreeSource'> {
  if (riskFreeRate !== undefined) return { riskFreeRate, riskFreeSource: 'given' };
  const fileRates = history.factors?.riskFree?.subarray(window);
  if (!fileRates) return { riskFreeRate: 0, riskFreeSource: 'assumed' };
  return { riskFreeRate: average(fileRates) * periodsPerYearOf(history), riskFreeSource: 'factor file' };
}

function judge(track: Track, history: History, settings: RuleSettings): Tested {
  const periodsPerYear = periodsPerYearOf(history);
  const turnover = yearlyTurnover(track.turnover, periodsPerYear);
  return {
    ...track,
    ...performanceOf(track.returns, periodsPerYear, riskFreeOf(history, settings).riskFreeRate),
    yearlyTurnover: turnover,
    yearlyCost: (turnover * settings.costBps) / 1e4,
    predicted: overallPrediction(track.predictions),
  };
}

/** The walk-forward test of the chosen portfolio beside ε = 0, equal weights, the models with no ε, and the market. */
export function compareWalkForward(
  solver: Solver,
  today: History,
  settings: ComparisonSettings,
  onProgress?: (share: number) => void,
): Comparison {
  const history = today.universe ?? today;
  const chosen = { model: settings.model, epsilon: hasEpsilon(settings.model) ? settings.epsilon : 0 };
  const epsilons = [...new Set([0, settings.epsilon, ...settings.epsilons])]
    .filter((epsilon) => epsilon !== 'auto')
    .sort((a, b) => a - b);
  const rules: ModelStrategy[] = [
    { model: 'goldfarb-iyengar', epsilon: 0 },
    { model: 'min-variance', epsilon: 0 },
    ...epsilons.map((epsilon) => ({ model: withEpsilon(settings.model), epsilon })),
    ...(chosen.epsilon === 'auto' ? [chosen] : []),
  ];
  const current = rules.findIndex(({ model, epsilon }) => model === chosen.model && epsilon === chosen.epsilon);
  const strategies: Strategy[] = [{ model: 'equal-weights' }, ...rules.with(current, { ...chosen, predicts: true })];
  const { dates, tracks, market } = backtest(solver, history, strategies, settings, { onProgress });

  const riskFree = riskFreeOf(history, settings);
  const [equalWeights, ...tested] = tracks.map((track) => judge(track, history, settings));
  const [goldfarbIyengar, minVariance, ...swept] = tested;
  return {
    start: history.dates[settings.window - 1],
    dates,
    ...riskFree,
    current: tested[current],
    benchmark: swept[0],
    equalWeights,
    goldfarbIyengar,
    minVariance,
    market: performanceOf(market, periodsPerYearOf(history), riskFree.riskFreeRate),
    byEpsilon: epsilons.map((epsilon, index) => ({ ...swept[index], epsilon })),
  };
}

/** The walk-forward test of the suggested ε alone. It is the slowest line, and does not depend on the chosen ε. */
export function testSuggestion(
  solver: Solver,
  today: History,
  settings: RuleSettings,
  onProgress?: (share: number) => void,
): Tested {
  const history = today.universe ?? today;
  const strategy: Strategy = { model: withEpsilon(settings.model), epsilon: 'auto', predicts: true };
  return judge(backtest(solver, history, [strategy], settings, { onProgress }).tracks[0], history, settings);
}

/** Where a test did not follow its rule to the letter. */
export function trackWarnings(track: Track): string[] {
  const { returns, outOfReach, unsolved, turnoverExceeded, inCash, unsuggested, predictions } = track;
  const unmeasured = predictions.filter(({ heldOut }) => heldOut === undefined).length;
  return [
    outOfReach.length > 0 &&
      `In ${outOfReach.length} of ${returns.length} periods the required return was out of reach, so the portfolio of highest worst-case return was held.`,
    unsolved > 0 && `At ${unsolved} trades the solver gave no answer, so the weights were kept.`,
    turnoverExceeded > 0 &&
      `At ${turnoverExceeded} trades the turnover limit gave way, as drift had broken other limits.`,
    inCash > 0 && `At ${inCash} trades too few assets could be bought, so the money stayed in cash.`,
    unsuggested > 0 &&
      `At ${unsuggested} trades no ε could be suggested, so the one before was kept, or at first a usual value.`,
    unmeasured > 0 &&
      `${unmeasured} of ${predictions.length} windows allowed no held-out prediction. A longer window may.`,
  ].filter((warning) => warning !== false);
}

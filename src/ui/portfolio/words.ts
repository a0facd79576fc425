import { format } from 'd3-format';
import type { Dataset } from '../../portfolio/dataset';
import type { Model } from '../../portfolio/problem';
import type { SimulationSettings } from '../../portfolio/study/simulation-settings';
import type { Axis } from '../charts/axes';
import { count, type Format, list, percent, shortNumber, shortPercent, whole } from '../format';
import type { ProblemInput } from './jobs';

export const MODEL_NAMES: Record<Model, string> = {
  robust: 'ε-robust',
  'total-risk': 'Total risk',
  'goldfarb-iyengar': 'Goldfarb-Iyengar',
  'min-variance': 'Minimum variance',
};

export const BENCHMARK = 'Benchmark, ε = 0';

const PERIODS: Record<number, string> = {
  252: 'per day',
  52: 'per week',
  12: 'per month',
  4: 'per quarter',
  1: 'per year',
};

/** Such as "per month". */
export const perPeriod = ({ fit }: Dataset): string => PERIODS[fit.estimates.periodsPerYear] ?? 'per period';

/** Daily returns need one more decimal. */
export const rateFormat = ({ fit }: Dataset): Format => (fit.estimates.periodsPerYear > 52 ? format(',.3%') : percent);

export const rateAxis = (dataset: Dataset, what: string): Axis => ({
  label: `${what} ${perPeriod(dataset)}`,
  format: rateFormat(dataset),
  tick: shortPercent,
});

export const EPSILON_AXIS: Axis = {
  label: 'Estimation error, ε',
  format: shortNumber,
  squareRoot: true,
};

export const epsilonLabel = (epsilon: number): string => `ε = ${shortNumber(epsilon)}`;

export const currentLabel = ({ choices, epsilon }: ProblemInput & { epsilon: number }): string =>
  `Current, ${choices.model === 'goldfarb-iyengar' ? MODEL_NAMES[choices.model] : epsilonLabel(epsilon)}`;

/** Short enough for one line. */
export const describeSize = ({ fit: { estimates }, history, summary }: Dataset): string =>
  `${count(estimates.assets.length, 'asset')}, fitted on ${whole(estimates.periods)} ${history?.frequency ?? summary.frequency ?? ''} returns.`;

export function describeData(dataset: Dataset): string {
  const { fit, history, summary } = dataset;
  const { assets, periods } = fit.estimates;
  if (!history) return `Estimates for ${describeSize(dataset)}`;
  const span = `${history.dates[0]} to ${history.dates.at(-1)}`;
  const own = history.minHistory
    ? ` Each asset has its own history, of at least ${whole(history.minHistory)} returns.`
    : '';
  return `${count(assets.length, 'asset')} read as ${summary.kind}: ${whole(periods)} ${history.frequency} returns, ${span}. The market is ${history.marketName}.${own}`;
}

export const describeSimulation = ({ scenarios, spread, seed, redraw }: SimulationSettings): string =>
  `${whole(scenarios)} scenarios, seed ${seed}, with a ${shortPercent(spread)} error in each α and β, drawn ${redraw === 'once' ? 'once' : 'afresh in each'}.`;

/** The data and settings behind a result, for exports and reports. */
export function describeSettings({
  loaded: { data, value },
  choices,
  epsilon,
  minReturn,
}: ProblemInput & { epsilon?: number; minReturn?: number }): string {
  const { model, confidence, maxWeight, maxTurnover } = choices;
  const parts = [
    `${MODEL_NAMES[model]} model`,
    model === 'goldfarb-iyengar'
      ? `confidence ω = ${shortPercent(confidence)}`
      : epsilon !== undefined && `estimation error ${epsilonLabel(epsilon)}`,
    minReturn !== undefined && `required return w = ${shortPercent(minReturn)} ${perPeriod(value)}`,
    model !== 'goldfarb-iyengar' && value.fit.factors && `factors ${list(value.fit.factors.names)}`,
    maxWeight !== undefined && `largest weight ${shortPercent(maxWeight)}`,
    maxTurnover !== undefined && `turnover at most ${shortPercent(maxTurnover)}`,
    data.limitsFile && `limits from ${data.limitsFile.name}`,
  ];
  return `Data: ${data.label}. ${describeData(value)} Settings: ${parts.filter(Boolean).join('; ')}.`;
}

import { format } from 'd3-format';
import { hasEpsilon } from '../../portfolio/choices';
import type { Dataset } from '../../portfolio/dataset';
import { MADE_UP_MARKET } from '../../portfolio/practice/made-up-history';
import type { Model } from '../../portfolio/problem';
import type { SimulationSettings } from '../../portfolio/study/simulation-settings';
import type { Axis } from '../charts/axes';
import { count, type Format, list, percent, shortNumber, shortPercent, whole } from '../format';
import type { ProblemInput } from './state/jobs';
import type { LoadedData } from './state/source';

export const MODEL_NAMES: Record<Model, string> = {
  robust: 'ε-robust',
  'total-risk': 'Total risk',
  'goldfarb-iyengar': 'Goldfarb-Iyengar',
  'min-variance': 'Minimum variance',
};

export const BENCHMARK = 'Benchmark, ε = 0';

const PERIODS: Record<number, string> = {
  365: 'per day',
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

/** The value of ε, or the name of a model that has none. */
export const settingLabel = ({ choices: { model }, epsilon }: ProblemInput & { epsilon: number }): string =>
  hasEpsilon(model) ? epsilonLabel(epsilon) : MODEL_NAMES[model];

export const currentLabel = (input: ProblemInput & { epsilon: number }): string => `Current, ${settingLabel(input)}`;

/** Minimum variance takes the estimates as they are. */
export const hasWorstCase = (model: Model): boolean => model !== 'min-variance';

export const worstCase = (model: Model, noun: string): string => (hasWorstCase(model) ? `worst-case ${noun}` : noun);

/** A made-up history that was downloaded and loaded again is known by its market. */
export const isMadeUp = ({ data, value }: LoadedData): boolean =>
  Boolean(data.madeUp) || value.names.includes(MADE_UP_MARKET);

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
    model === 'goldfarb-iyengar' && `confidence ω = ${shortPercent(confidence)}`,
    hasEpsilon(model) && epsilon !== undefined && `estimation error ${epsilonLabel(epsilon)}`,
    minReturn !== undefined && `required return w = ${shortPercent(minReturn)} ${perPeriod(value)}`,
    model !== 'goldfarb-iyengar' && value.fit.factors && `factors ${list(value.fit.factors.names)}`,
    maxWeight !== undefined && `largest weight ${shortPercent(maxWeight)}`,
    maxTurnover !== undefined && `turnover at most ${shortPercent(maxTurnover)}`,
    data.limitsFile && `limits from ${data.limitsFile.name}`,
  ];
  return `Data: ${data.label}. ${describeData(value)} Settings: ${parts.filter(Boolean).join('; ')}.`;
}

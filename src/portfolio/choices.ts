import type { Dataset } from './dataset';
import { currentWeights } from './practice/account';
import type { Limits, Model, PortfolioProblem } from './problem';

/** The user's choice of model and limits. */
export interface ModelChoices {
  model: Model;
  confidence: number;
  maxWeight?: number;
  maxTurnover?: number;
}

export function problemFor({ fit, limits, account }: Dataset, choices: ModelChoices): PortfolioProblem {
  const { model, confidence, maxWeight, maxTurnover } = choices;
  const turnover = maxTurnover === undefined ? undefined : { max: maxTurnover, current: currentWeights(account) };
  return { fit, model, confidence, limits: { ...limits, maxWeight, turnover } };
}

/** The walk-forward test starts from cash and counts turnover from its own weights, not from today's holdings. */
export function walkForwardLimits({ limits }: Dataset, { maxWeight, maxTurnover }: ModelChoices): Limits {
  return { ...limits, maxWeight, turnover: maxTurnover === undefined ? undefined : { max: maxTurnover, current: [] } };
}

/** Goldfarb and Iyengar have no ε, so a study over ε uses the ε-robust model in their place. */
export const withEpsilon = (model: Model): Model => (model === 'goldfarb-iyengar' ? 'robust' : model);

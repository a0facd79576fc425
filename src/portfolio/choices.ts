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

export function problemFor({ fit, history, limits, account }: Dataset, choices: ModelChoices): PortfolioProblem {
  const { model, confidence, maxWeight, maxTurnover } = choices;
  const turnover = maxTurnover === undefined ? undefined : { max: maxTurnover, current: currentWeights(account) };
  // A problem goes to the worker at each move of a slider, so the returns go along only where they are needed.
  const sample = model === 'min-variance' && history ? { returns: history.returns, market: history.market } : undefined;
  return { fit, sample, model, confidence, limits: { ...limits, maxWeight, turnover } };
}

/** The walk-forward test starts from cash and counts turnover from its own weights, not from today's holdings. */
export function walkForwardLimits({ limits }: Dataset, { maxWeight, maxTurnover }: ModelChoices): Limits {
  return { ...limits, maxWeight, turnover: maxTurnover === undefined ? undefined : { max: maxTurnover, current: [] } };
}

export const hasEpsilon = (model: Model): boolean => model === 'robust' || model === 'total-risk';

/** A study over ε uses the ε-robust model in place of one that has no ε. */
export const withEpsilon = (model: Model): Model => (hasEpsilon(model) ? model : 'robust');

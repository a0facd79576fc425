import type { Dataset } from '../../../portfolio/dataset';
import type { Portfolio } from '../../../portfolio/model/allocate';
import type { HeldOutRisk } from '../../../portfolio/study/held-out';
import { historicalVolatility } from '../../../portfolio/study/place';
import type { KeyFigure } from '../../controls/layout';
import { twoDecimals } from '../../format';
import type { Solved } from '../state/jobs';
import { hasWorstCase, perPeriod, rateFormat } from '../words';

const UNKNOWN = '–';

function betaFigure({ beta, worstCaseBeta, loadings }: Portfolio, withWorstCase: boolean): KeyFigure {
  const label = 'Market exposure, β';
  if (!withWorstCase) return { label, value: twoDecimals(beta), detail: 'as estimated' };
  if (worstCaseBeta === undefined) return { label, value: twoDecimals(beta), detail: 'see the factor loadings' };
  return { label, value: twoDecimals(loadings[0].nominal), detail: `worst case ${twoDecimals(worstCaseBeta)}` };
}

/** The mean return, and the exposure to the market or the factors. */
export function fittedFigures({ input, portfolio }: Solved): KeyFigure[] {
  const [rate, period] = [rateFormat(input.loaded.value), perPeriod(input.loaded.value)];
  const withWorstCase = hasWorstCase(input.choices.model);
  const figure = (what: string, value: number, worst: number): KeyFigure => ({
    label: `${what} ${period}`,
    value: rate(value),
    detail: withWorstCase ? `worst case ${rate(worst)}` : 'as estimated',
  });
  const source = portfolio.worstCaseBeta === undefined ? 'Factor' : 'Market';
  return [
    figure('Mean return', portfolio.nominalReturn, portfolio.worstCaseReturn),
    betaFigure(portfolio, withWorstCase),
    figure(`${source} volatility`, portfolio.factorVolatility, portfolio.worstCaseFactorVolatility),
  ];
}

export function modelFigure({ input, portfolio }: Solved): KeyFigure {
  const dataset = input.loaded.value;
  const rate = rateFormat(dataset);
  return {
    label: `Model's volatility ${perPeriod(dataset)}`,
    value: rate(portfolio.volatility),
    detail: hasWorstCase(input.choices.model)
      ? `What the fit implies, and likely too low. Worst case ${rate(portfolio.worstCaseVolatility)}.`
      : 'From the shrunk covariance; likely too low.',
  };
}

export function historicalFigure({ input, portfolio }: Solved): KeyFigure {
  const dataset = input.loaded.value;
  return {
    label: `Historical volatility ${perPeriod(dataset)}`,
    value: dataset.history ? rateFormat(dataset)(historicalVolatility(dataset.history, portfolio.holdings)) : UNKNOWN,
    detail: 'These weights on the returns that chose them, which flatters them.',
  };
}

export function heldOutFigures(dataset: Dataset, risk: HeldOutRisk | undefined, outOfDate: boolean): KeyFigure[] {
  const [rate, period] = [rateFormat(dataset), perPeriod(dataset)];
  return [
    {
      label: `Held-out volatility ${period}`,
      value: risk ? rate(risk.volatility) : UNKNOWN,
      detail: 'These settings on returns left out of the fit. The best guide of the three.',
      outOfDate,
    },
    {
      label: `Held-out VaR / CVaR ${period}`,
      value: risk ? `${rate(risk.valueAtRisk)} / ${rate(risk.conditionalValueAtRisk)}` : UNKNOWN,
      detail: 'The loss passed in 5% of periods, and the mean loss in those.',
      outOfDate,
    },
  ];
}

import type { ReactElement } from 'react';
import { largestWeight } from '../../portfolio/holdings';
import type { Allocation, OutOfReach, Portfolio } from '../../portfolio/model/allocate';
import { tidy } from '../../portfolio/study/ranges';
import { type KeyFigure, KeyFigures } from '../controls/layout';
import { Callout } from '../controls/messages';
import { count, roughPercent, shortPercent, twoDecimals, whole } from '../format';
import type { Shown } from '../state/job';
import type { AllocationInput } from './jobs';
import { epsilonLabel, perPeriod, rateFormat } from './words';
import { work } from './work';

/** Three digits, and never above `value`, so that the setting offered can be met. */
function roundDown(value: number): number {
  if (value === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 2);
  return tidy(Math.floor(value / step) * step);
}

export function ReachOffers({ reach }: { reach: OutOfReach }): ReactElement {
  const minReturn = roundDown(reach.maxReturn);
  const epsilon = reach.maxEpsilon === undefined ? undefined : roundDown(reach.maxEpsilon);
  return (
    <>
      <button type="button" className="primary" onClick={() => work.change({ minReturn })}>
        Lower w to {shortPercent(minReturn)}
      </button>
      {epsilon !== undefined && (
        <button type="button" onClick={() => work.change({ epsilon })}>
          Keep w and take {epsilonLabel(epsilon)}
        </button>
      )}
    </>
  );
}

function figuresOf({ loaded: { value: dataset } }: AllocationInput, portfolio: Portfolio): KeyFigure[] {
  const [rate, period] = [rateFormat(dataset), perPeriod(dataset)];
  const { worstCaseBeta, factorVolatility, worstCaseFactorVolatility } = portfolio;
  const pair = (label: string, value: string, worst: string): KeyFigure => ({
    label,
    value,
    detail: `worst case ${worst}`,
  });
  return [
    pair(`Mean return ${period}`, rate(portfolio.nominalReturn), rate(portfolio.worstCaseReturn)),
    worstCaseBeta === undefined
      ? { label: 'Market exposure, β', value: twoDecimals(portfolio.beta), detail: 'see the factor loadings' }
      : pair('Market exposure, β', twoDecimals(portfolio.loadings[0].nominal), twoDecimals(worstCaseBeta)),
    pair(
      `${worstCaseBeta === undefined ? 'Factor' : 'Market'} volatility ${period}`,
      rate(factorVolatility),
      rate(worstCaseFactorVolatility),
    ),
    pair(`Total volatility ${period}`, rate(portfolio.volatility), rate(portfolio.worstCaseVolatility)),
  ];
}

/** One plain sentence and the key figures. */
export function Answer({ shown: { input, result } }: { shown: Shown<AllocationInput, Allocation> }): ReactElement {
  const dataset = input.loaded.value;
  const [rate, period] = [rateFormat(dataset), perPeriod(dataset)];
  if (result.status === 'unknown')
    return (
      <Callout tone="error" title="No portfolio was found.">
        {result.message}
      </Callout>
    );
  if (result.status === 'infeasible') {
    return (
      <>
        <h2 className="headline">
          A worst-case return of {shortPercent(input.minReturn)} {period} is out of reach.
        </h2>
        <Callout tone="warning" actions={<ReachOffers reach={result} />}>
          With these settings the highest worst-case return is {rate(result.maxReturn)} {period}.
        </Callout>
      </>
    );
  }
  const { holdings, worstCaseReturn } = result;
  const { assets } = dataset.fit.estimates;
  const held =
    holdings.length === 1
      ? `${assets[holdings[0].asset]} alone`
      : `${whole(holdings.length)} of ${count(assets.length, 'asset')}, at most ${roughPercent(largestWeight(holdings))} in one,`;
  return (
    <>
      <h2 className="headline">
        Hold {held} for a worst-case mean return of {rate(worstCaseReturn)} {period}.
      </h2>
      <KeyFigures figures={figuresOf(input, result)} />
    </>
  );
}

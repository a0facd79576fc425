import type { ReactElement } from 'react';
import type { Allocation, OutOfReach } from '../../../portfolio/model/allocate';
import { roundDown } from '../../../portfolio/study/ranges';
import { Callout } from '../../controls/messages';
import { shortPercent } from '../../format';
import type { Shown } from '../../state/job';
import type { AllocationInput } from '../state/jobs';
import { work } from '../state/work';
import { epsilonLabel, perPeriod, rateFormat, worstCase } from '../words';
import { PortfolioAnswer } from './PortfolioAnswer';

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
    const target = worstCase(input.choices.model, 'return');
    return (
      <>
        <h2 className="headline">
          A {target} of {shortPercent(input.minReturn)} {period} is out of reach.
        </h2>
        <Callout tone="warning" actions={<ReachOffers reach={result} />}>
          With these settings the highest {target} is {rate(result.maxReturn)} {period}.
        </Callout>
      </>
    );
  }
  return <PortfolioAnswer solved={{ input, portfolio: result }} />;
}

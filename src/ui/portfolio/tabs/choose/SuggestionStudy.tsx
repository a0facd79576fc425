import { least } from 'd3-array';
import { memo, type ReactElement } from 'react';
import {
  NEAR_LOWEST,
  STUDIED_EPSILONS,
  type StudiedEpsilon,
  type Suggested,
} from '../../../../portfolio/study/suggest';
import { CurveChart } from '../../../charts/CurveChart';
import { COLOUR } from '../../../charts/palette';
import type { Point } from '../../../charts/points';
import { JobStatus } from '../../../controls/JobStatus';
import { Results } from '../../../controls/layout';
import { Callout } from '../../../controls/messages';
import { wholePercent } from '../../../format';
import { Caption } from '../../../report/context';
import { useJob } from '../../../state/job';
import { MadeUpOffer } from '../../MadeUpOffer';
import { type SuggestInput, suggestInputOf, suggestJob } from '../../state/risk-jobs';
import type { LoadedData } from '../../state/source';
import { useSettings, work } from '../../state/work';
import { describeSettings, EPSILON_AXIS, epsilonLabel, isMadeUp, perPeriod, rateAxis, rateFormat } from '../../words';

const Finding = memo(function Finding({ input, result }: { input: SuggestInput; result: Suggested }): ReactElement {
  const dataset = input.loaded.value;
  const rate = rateFormat(dataset);
  const { chosen, points, outOfReach } = result;
  const lowest = least(points, ({ volatility }) => volatility) ?? chosen;
  const take = (epsilon: number): void => work.change({ epsilon, model: input.choices.model });
  const point = ({ epsilon, volatility }: StudiedEpsilon): Point => ({
    name: epsilonLabel(epsilon),
    x: epsilon,
    y: volatility,
    onPick: () => take(epsilon),
  });
  const rule = `the largest ε whose held-out volatility is within ${wholePercent(NEAR_LOWEST)} of the lowest`;
  const reach =
    outOfReach === undefined ? '' : `, among those at which w can be met (at ${epsilonLabel(outOfReach)} it cannot)`;
  const use = (
    <button type="button" className="primary" onClick={() => take(chosen.epsilon)}>
      Use the suggested ε
    </button>
  );
  return (
    <Caption value={describeSettings(input)}>
      <Callout
        title={`${isMadeUp(input.loaded) ? 'On made-up prices, the' : 'The'} suggestion is ${epsilonLabel(chosen.epsilon)}, with a held-out volatility of ${rate(chosen.volatility)} ${perPeriod(dataset)}.`}
        actions={use}
      >
        It is {rule}
        {reach}. At ε = 0 the figure is {rate(points[0].volatility)}. The choice aims at low risk and promises no more
        return. Since it was picked for a low figure, expect somewhat more volatility than that.
      </Callout>
      <CurveChart
        wide
        title="Held-out volatility against ε"
        subtitle="Each fifth of the history is held with weights fitted on the other four."
        noun="Portfolio"
        x={EPSILON_AXIS}
        y={rateAxis(dataset, 'Held-out volatility')}
        traces={[
          { label: 'Values tried', colour: COLOUR.current, mark: 'line', points: points.map(point) },
          { label: 'Lowest', colour: COLOUR.ink, mark: 'dot', radius: 4.5, points: [point(lowest)] },
          { label: 'Suggested', colour: COLOUR.good, mark: 'diamond', radius: 6, named: true, points: [point(chosen)] },
        ]}
      />
    </Caption>
  );
});

/** The suggested ε, and the held-out volatilities that it was chosen from. */
export function SuggestionStudy({ loaded }: { loaded: LoadedData }): ReactElement {
  const input = suggestInputOf(loaded, useSettings());
  const { shown, stale } = useJob(suggestJob, loaded.value.history && input);
  if (!loaded.value.history)
    return (
      <div className="no-report">
        <MadeUpOffer loaded={loaded} title="A suggested ε needs a history." />
      </div>
    );
  return (
    <>
      <JobStatus job={suggestJob} words="Trying values of ε">
        {shown?.result.status === 'suggested' && `${STUDIED_EPSILONS} values of ε tried on held-out returns.`}
      </JobStatus>
      {shown?.result.status === 'unmeasured' && (
        <Callout tone="warning" title="No ε can be suggested.">
          {shown.result.reason}
        </Callout>
      )}
      {shown?.result.status === 'suggested' && (
        <Results stale={stale}>
          <Finding input={shown.input} result={shown.result} />
        </Results>
      )}
    </>
  );
}

import { memo, type ReactElement, useMemo } from 'react';
import { hasEpsilon } from '../../../../portfolio/choices';
import type { Dataset } from '../../../../portfolio/dataset';
import { currentWeights } from '../../../../portfolio/practice/account';
import type { Frontier, FrontierPoint } from '../../../../portfolio/study/frontier';
import { type Place, placeOf } from '../../../../portfolio/study/place';
import { roundDown } from '../../../../portfolio/study/ranges';
import { InputError } from '../../../../tables/input';
import { CurveChart, type Trace } from '../../../charts/CurveChart';
import { COLOUR } from '../../../charts/palette';
import type { Point } from '../../../charts/points';
import { Check } from '../../../controls/choices';
import { JobStatus } from '../../../controls/JobStatus';
import { Results } from '../../../controls/layout';
import { Callout } from '../../../controls/messages';
import { count, list, shortPercent } from '../../../format';
import { Caption } from '../../../report/context';
import { useJob } from '../../../state/job';
import { useSettled } from '../../../state/settled';
import { hasShortHistories, SHORT_HISTORIES } from '../../caveats';
import { choicesOf, type Solved } from '../../state/jobs';
import { type FrontierInput, frontierJob } from '../../state/risk-jobs';
import type { LoadedData } from '../../state/source';
import { useSettings, work } from '../../state/work';
import { describeSettings, epsilonLabel, MODEL_NAMES, rateAxis } from '../../words';

const MEASURES = {
  historical: {
    axis: 'Historical volatility',
    caveat:
      'Each portfolio is measured on the returns that chose it, which flatters it. Walk-forward is the fair test.',
  },
  model: {
    axis: "Model's volatility",
    caveat: "The volatility is the model's own, and is likely too low. The minimum-variance curve needs a history.",
  },
};

/** Among more, the names would hide the curves. */
const MOST_NAMED_ASSETS = 40;

const pointAt = (name: string, { volatility, mean }: Place): Point => ({ name, x: volatility, y: mean });

/** Where the holdings file stands, or why it cannot be placed. */
function placeHoldings({ account, fit, history }: Dataset): { place?: Place; obstacle?: string } {
  if (!account.positions.some(({ shares, weight }) => shares || weight)) return {};
  try {
    const weights = currentWeights(account);
    const { assets } = fit.estimates;
    const outside = weights.map(({ asset }) => asset).filter((asset) => !assets.includes(asset));
    if (outside.length > 0) return { obstacle: `The chosen assets do not include ${list(outside)}.` };
    const holdings = weights.map(({ asset, weight }) => ({ asset: assets.indexOf(asset), weight }));
    return { place: placeOf(fit, history, holdings) };
  } catch (error) {
    if (error instanceof InputError) return { obstacle: error.message };
    throw error;
  }
}

function curvesOf({ choices: { model }, epsilon }: FrontierInput, { chosen, minVariance }: Frontier): Trace[] {
  function pickable(point: FrontierPoint): Point {
    const minReturn = roundDown(point.minReturn, 4);
    return { ...pointAt(`w = ${shortPercent(minReturn)}`, point), onPick: () => work.change({ minReturn }) };
  }
  const own: Trace = {
    label: hasEpsilon(model) ? `${MODEL_NAMES[model]}, ${epsilonLabel(epsilon)}` : MODEL_NAMES[model],
    colour: COLOUR.current,
    mark: 'line',
    points: chosen.map(pickable),
  };
  if (model === 'min-variance') return [own];
  const label = MODEL_NAMES['min-variance'];
  const points = minVariance.map((point) => pointAt(`${label}, w = ${shortPercent(point.minReturn)}`, point));
  return [{ label, colour: COLOUR.other, mark: 'dashes', radius: 1.5, points }, own];
}

interface ChartProps {
  input: FrontierInput;
  frontier: Frontier;
  solved?: Solved;
  withAssets: boolean;
}

const FrontierChart = memo(function FrontierChart({ input, frontier, solved, withAssets }: ChartProps): ReactElement {
  const dataset = input.loaded.value;
  const { axis, caveat } = MEASURES[frontier.measure];
  const held = useMemo(() => placeHoldings(dataset), [dataset]);
  const chosen = solved && placeOf(dataset.fit, dataset.history, solved.portfolio.holdings);
  const single = (label: string, colour: string, mark: Trace['mark'], place?: Place): Trace => ({
    label,
    colour,
    mark,
    radius: 6,
    points: place ? [pointAt(label, place)] : [],
  });
  const assets: Trace = {
    label: 'Assets',
    colour: COLOUR.quiet,
    mark: 'dot',
    radius: frontier.assets.length > MOST_NAMED_ASSETS ? 2.2 : 3.5,
    named: frontier.assets.length <= MOST_NAMED_ASSETS,
    points: withAssets ? frontier.assets.map((asset) => pointAt(asset.name, asset)) : [],
  };
  return (
    <Caption value={describeSettings(solved?.input ?? input)}>
      <CurveChart
        wide
        title="Return against risk as w varies"
        subtitle={`Up and to the left is better. ${caveat}${hasShortHistories(dataset) ? ` ${SHORT_HISTORIES}` : ''}`}
        noun="Point"
        height={420}
        x={rateAxis(dataset, axis)}
        y={rateAxis(dataset, 'Estimated mean return')}
        traces={[
          assets,
          ...curvesOf(input, frontier),
          single('Current holdings', COLOUR.ink, 'dot', held.place),
          single('Chosen portfolio', COLOUR.good, 'diamond', chosen),
        ]}
      />
      {held.obstacle && <Callout tone="warning">The current holdings are not marked. {held.obstacle}</Callout>}
    </Caption>
  );
});

export function FrontierTab({ loaded, solved }: { loaded: LoadedData; solved?: Solved }): ReactElement {
  const settings = useSettings();
  const { shown, stale } = useJob(frontierJob, { loaded, choices: choicesOf(settings), epsilon: settings.epsilon });
  const withAssets = settings.frontierAssets !== 'hidden';
  const settled = useSettled(solved);
  return (
    <>
      <p className="lead">
        The portfolios that each required return leads to.
        <span className="no-report"> Click the chart, or a w in its table, to set the slider there.</span>
      </p>
      <div className="status-line no-report">
        <JobStatus job={frontierJob} words="Tracing the curves">
          {shown && `${count(shown.result.chosen.length, 'value')} of w.`}
        </JobStatus>
        <Check checked={withAssets} onChange={(shows) => work.change({ frontierAssets: shows ? undefined : 'hidden' })}>
          Show the assets
        </Check>
      </div>
      {shown && (
        <Results stale={stale}>
          {shown.result.unsolved > 0 && (
            <Callout tone="warning">
              The solver gave no answer at {count(shown.result.unsolved, 'value')} of w. They are left out.
            </Callout>
          )}
          <FrontierChart
            input={shown.input}
            frontier={shown.result}
            solved={solved && settled?.input.loaded === shown.input.loaded ? settled : undefined}
            withAssets={withAssets}
          />
        </Results>
      )}
    </>
  );
}

import { ticks } from 'd3-array';
import { memo, type ReactElement } from 'react';
import { hasEpsilon } from '../../../../portfolio/choices';
import { type Comparison, type Tested, trackWarnings } from '../../../../portfolio/practice/comparison';
import type { Performance } from '../../../../portfolio/practice/performance';
import type { Axis } from '../../../charts/axes';
import { TableCard } from '../../../charts/DataTable';
import { COLOUR, category } from '../../../charts/palette';
import { SeriesChart } from '../../../charts/SeriesChart';
import type { Series } from '../../../charts/series';
import { Callout } from '../../../controls/messages';
import {
  count,
  percent,
  roughPercent,
  shortNumber,
  shortPercent,
  twoDecimals,
  whole,
  wholePercent,
} from '../../../format';
import { Caption } from '../../../report/context';
import type { WalkForwardInput } from '../../state/jobs';
import { work } from '../../state/work';
import { BENCHMARK, currentLabel, describeSettings, EPSILON_AXIS, MODEL_NAMES } from '../../words';
import { PredictedRisk, Yardstick } from './WalkForwardRisk';

interface Line {
  label: string;
  colour: string;
  result: Performance & Partial<Tested>;
}

const SUGGESTED = 'Suggested ε';
const SUGGESTED_COLOUR = category(9);

const RISK_FREE_SOURCES = { given: 'as you set it', 'factor file': "the factor file's RF", assumed: 'assumed' };

const isoDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

function dateAxis(times: number[]): Axis {
  const [from, to] = [times[0], times[times.length - 1]];
  const years = ticks(new Date(from).getUTCFullYear() + 1, new Date(to).getUTCFullYear(), 7).filter(Number.isInteger);
  const axis = { label: 'Date', format: isoDay, asText: true };
  if (years.length >= 3)
    return { ...axis, ticks: years.map((year) => Date.UTC(year, 0)), tick: (time) => isoDay(time).slice(0, 4) };
  return { ...axis, ticks: [0.1, 0.5, 0.9].map((share) => from + share * (to - from)) };
}

export const WalkForwardViews = memo(function WalkForwardViews({
  input,
  result,
  suggested,
}: {
  input: WalkForwardInput;
  result: Comparison;
  /** Absent until it has been worked out. */
  suggested?: Tested;
}): ReactElement {
  const current = { label: currentLabel(input), colour: COLOUR.current, result: result.current };
  const suggestion = suggested ? [{ label: SUGGESTED, colour: SUGGESTED_COLOUR, result: suggested }] : [];
  const rivals = [
    ...(input.choices.model === 'min-variance' ? [] : [{ label: 'the current settings', result: result.current }]),
    ...(suggested ? [{ label: 'the suggested ε', result: suggested }] : []),
  ];
  const lines: Line[] = [
    current,
    ...suggestion,
    { label: MODEL_NAMES['min-variance'], colour: COLOUR.ink, result: result.minVariance },
    { label: BENCHMARK, colour: COLOUR.benchmark, result: result.benchmark },
    { label: 'Equal weights', colour: COLOUR.good, result: result.equalWeights },
    { label: MODEL_NAMES['goldfarb-iyengar'], colour: COLOUR.other, result: result.goldfarbIyengar },
    { label: 'Market, without costs', colour: COLOUR.muted, result: result.market },
  ];
  const times = [result.start, ...result.dates].map((date) => Date.parse(date));
  const over = (key: 'growth' | 'drawdown', start: number): Series[] =>
    lines.map(({ label, colour, result: one }) => ({
      label,
      colour,
      kind: one.turnover ? 'line' : 'dashes',
      values: [start, ...one[key]],
    }));
  const table = {
    columns: [
      { label: 'Portfolio' },
      { label: 'Return a year', format: roughPercent },
      { label: 'Volatility a year', format: roughPercent },
      { label: 'Sharpe ratio', format: twoDecimals },
      { label: 'Deepest fall', format: roughPercent },
      { label: 'Turnover a year', format: wholePercent },
      { label: 'Costs a year', format: percent },
      { label: 'Periods with w out of reach', format: whole },
    ],
    rows: lines.map(({ label, result: r }) => [
      label,
      r.yearlyReturn,
      r.yearlyVolatility,
      r.sharpe,
      r.maxDrawdown,
      r.yearlyTurnover,
      r.yearlyCost,
      r === result.equalWeights ? null : r.outOfReach?.length,
    ]),
  };
  const missed = new Set(result.current.outOfReach);
  const missedSeries: Series[] =
    missed.size === 0
      ? []
      : [
          {
            label: 'Current, with w out of reach',
            colour: COLOUR.current,
            kind: 'points',
            values: [null, ...result.current.growth.map((value, t) => (missed.has(t) ? value : null))],
          },
        ];
  const warnings = trackWarnings(result.current);
  // The table counts the periods in which w was out of reach.
  const suggestionWarnings = suggested
    ? trackWarnings({ ...suggested, outOfReach: [] }).filter((text) => !warnings.includes(text))
    : [];
  const tradeTimes = times.slice(0, -1).filter((_, period) => period % input.hold === 0);
  const { byEpsilon } = result;
  const caption = `${describeSettings(input)} Window of ${count(input.window, 'period')}, held for ${whole(input.hold)}, at a cost of ${shortNumber(input.costBps)} basis points.`;
  return (
    <Caption value={caption}>
      {warnings.length > 0 && <Callout tone="warning">{warnings.join(' ')}</Callout>}
      {suggestionWarnings.length > 0 && (
        <Callout tone="warning">
          {SUGGESTED}: {suggestionWarnings.join(' ')}
        </Callout>
      )}
      <Yardstick minVariance={result.minVariance} rivals={rivals} />
      <TableCard
        wide
        title="Out-of-sample results"
        subtitle={`After costs; returns are compounded. The Sharpe ratio uses a risk-free rate of ${percent(result.riskFreeRate)} a year (${RISK_FREE_SOURCES[result.riskFreeSource]}). Turnover is bought plus sold. The suggested ε is chosen afresh from each window; it aims at lower risk, not higher return. Where w was out of reach, the portfolio of highest worst-case return was held.`}
        table={table}
      />
      <PredictedRisk
        lines={[current, ...suggestion]}
        periodsPerYear={input.loaded.value.fit.estimates.periodsPerYear}
      />
      <SeriesChart
        title="Growth"
        subtitle="What 1 invested at the start became."
        x={dateAxis(times)}
        y={{ label: 'Value', format: twoDecimals, tick: shortNumber }}
        fromZero={false}
        xs={times}
        series={[...over('growth', 1), ...missedSeries]}
      />
      <SeriesChart
        title="Drawdown"
        subtitle="The fall from the highest value so far."
        x={dateAxis(times)}
        y={{ label: 'Fall from peak', format: roughPercent, tick: shortPercent }}
        xs={times}
        series={over('drawdown', 0)}
      />
      {suggested && (
        <SeriesChart
          wide
          title="The suggested ε at each trade"
          subtitle="From the window before that trade alone. Each change of ε adds to the turnover."
          x={dateAxis(times)}
          y={{ label: 'Estimation error, ε', format: shortNumber }}
          xs={tradeTimes}
          series={[{ label: SUGGESTED, colour: SUGGESTED_COLOUR, kind: 'line', values: suggested.epsilons }]}
        />
      )}
      <SeriesChart
        wide
        title="Out-of-sample risk and return against ε"
        subtitle="Picking the best ε from this chart is itself hindsight: it uses the returns that it is judged on. Prefer a range of ε that does well to one best point."
        x={EPSILON_AXIS}
        y={{ label: 'Rate a year', format: roughPercent, tick: shortPercent }}
        xs={byEpsilon.map(({ epsilon }) => epsilon)}
        series={[
          { label: 'Return', colour: COLOUR.good, kind: 'dots', values: byEpsilon.map((one) => one.yearlyReturn) },
          {
            label: 'Volatility',
            colour: COLOUR.muted,
            kind: 'dots',
            values: byEpsilon.map((one) => one.yearlyVolatility),
          },
        ]}
        markers={
          hasEpsilon(input.choices.model)
            ? [{ x: input.epsilon, label: currentLabel(input), colour: COLOUR.current }]
            : []
        }
        onPick={(index) => work.change({ epsilon: byEpsilon[index].epsilon })}
      />
    </Caption>
  );
});

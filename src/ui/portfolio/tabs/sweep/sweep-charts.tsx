import { bisector, sum } from 'd3-array';
import { memo, type ReactElement } from 'react';
import { denseWeights } from '../../../../portfolio/holdings';
import type { Sweep, SweepPoint } from '../../../../portfolio/study/sweep';
import { CATEGORIES, COLOUR, category, lineColour } from '../../../charts/palette';
import { type Marker, SeriesChart } from '../../../charts/SeriesChart';
import type { Series } from '../../../charts/series';
import { percent, shortPercent, whole, wholePercent } from '../../../format';
import type { SweepInput } from '../../state/jobs';
import { work } from '../../state/work';
import { EPSILON_AXIS, epsilonLabel } from '../../words';

const HEIGHT = 300;

interface WeightsProps {
  input: SweepInput;
  sweep: Sweep;
  /** The slider's value. */
  epsilon: number;
}

/** Figure 2.3: the assets that ever weigh the most get a colour each, and the rest share one. */
export const WeightsChart = memo(function WeightsChart({
  input,
  sweep: { path, minReturn, outOfReachFrom },
  epsilon,
}: WeightsProps): ReactElement {
  const { assets } = input.loaded.value.fit.estimates;
  const weights = path.map(({ holdings }) => denseWeights(holdings, assets.length));
  const totals = assets.map((_, asset) => sum(weights, (row) => row[asset]));
  const held = [...assets.keys()].filter((asset) => totals[asset] > 0).sort((a, b) => totals[b] - totals[a]);
  const [named, others] = [held.slice(0, CATEGORIES.length), held.slice(CATEGORIES.length)];
  const series = named.map(
    (asset, index): Series => ({
      label: assets[asset],
      colour: category(index),
      kind: 'area',
      values: weights.map((row) => row[asset]),
    }),
  );
  if (others.length > 0) {
    series.push({
      label: `${others.length} more`,
      colour: COLOUR.quiet,
      kind: 'area',
      values: weights.map((row) => sum(others, (asset) => row[asset])),
    });
  }
  const markers: Marker[] = [];
  if (epsilon <= input.to) markers.push({ x: epsilon, label: `Current, ${epsilonLabel(epsilon)}`, colour: COLOUR.ink });
  if (outOfReachFrom !== undefined)
    markers.push({
      x: outOfReachFrom,
      label: `Out of reach from ${epsilonLabel(outOfReachFrom)}`,
      colour: 'var(--error)',
    });
  return (
    <SeriesChart
      title="Weights as ε grows"
      subtitle={`For a required return of w = ${shortPercent(minReturn)}.`}
      height={HEIGHT}
      x={{ ...EPSILON_AXIS, domain: [0, input.to] }}
      y={{ label: 'Weight', format: percent, tick: wholePercent, domain: [0, 1] }}
      xs={path.map((point) => point.epsilon)}
      series={series}
      markers={markers}
      onPick={(index) => work.change({ epsilon: path[index].epsilon, minReturn, model: input.choices.model })}
    />
  );
});

const byEpsilon = bisector((point: SweepPoint) => point.epsilon);

/** Figure 2.4. A click sets ε, and w to `minReturn`. */
export const HeldChart = memo(function HeldChart({
  input,
  sweeps,
  minReturn,
}: {
  input: SweepInput;
  sweeps: Sweep[];
  minReturn: number;
}): ReactElement {
  const xs = [...new Set(sweeps.flatMap(({ path }) => path.map((point) => point.epsilon)))].sort((a, b) => a - b);
  const series = sweeps.map(
    ({ menu, minReturn: w, outOfReachFrom = Infinity }, index): Series => ({
      label: `w = ${shortPercent(w)}`,
      colour: lineColour(index),
      kind: 'steps',
      lineWidth: index === 0 ? 5 : 2,
      values: xs.map((x) =>
        x < outOfReachFrom ? (menu[byEpsilon.right(menu, x) - 1]?.holdings.length ?? null) : null,
      ),
    }),
  );
  const markers = sweeps.flatMap(({ outOfReachFrom: x }, index) =>
    x === undefined
      ? []
      : [{ x, label: `${series[index].label} out of reach from ${epsilonLabel(x)}`, colour: series[index].colour }],
  );
  return (
    <SeriesChart
      title="Assets held as ε grows"
      subtitle="A line ends where its required return goes out of reach."
      height={HEIGHT}
      x={{ ...EPSILON_AXIS, domain: [0, input.to] }}
      y={{ label: 'Assets held', format: whole, whole: true }}
      xs={xs}
      series={series}
      markers={markers}
      onPick={(index) => work.change({ epsilon: xs[index], minReturn, model: input.choices.model })}
    />
  );
});

import { max, nice } from 'd3-array';
import { memo, type ReactElement, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Dataset } from '../../portfolio/dataset';
import type { Simulation } from '../../portfolio/study/simulate';
import type { Axis } from '../charts/axes';
import { Card } from '../charts/Card';
import { COLOUR } from '../charts/palette';
import { SeriesChart } from '../charts/SeriesChart';
import type { Series } from '../charts/series';
import { JobStatus } from '../controls/JobStatus';
import { shortNumber, twoDecimals } from '../format';
import { Caption } from '../report/context';
import { type JobView, useJob } from '../state/job';
import { useLasting } from '../state/settled';
import type { Solved } from './jobs';
import { type GlanceInput, glanceJob, simulationOf } from './jobs';
import { BENCHMARK, currentLabel, describeSettings, describeSimulation, rateAxis, rateFormat } from './words';
import { work } from './work';

export const densityAxes = (dataset: Dataset): { x: Axis; y: Axis } => ({
  x: rateAxis(dataset, 'Simulated return'),
  y: { label: 'Probability density', format: twoDecimals, tick: shortNumber },
});

/** The simulated returns of the current portfolio, then of the benchmark. */
export function useGlance(solved?: Solved): JobView<GlanceInput, Simulation> {
  const simulation = work.useStore(useShallow((state) => simulationOf(state.work.settings)));
  const input = useMemo(
    () => solved && { ...solved.input, holdings: solved.portfolio.holdings, simulation },
    [solved, simulation],
  );
  return useJob(glanceJob, input);
}

/** The highest `value` since `scene` last changed. An axis that ends there stands still while a slider moves. */
function useHighest(value: number, scene: number): number {
  const [held, setHeld] = useState({ value, scene });
  const holds = Object.is(held.scene, scene) && held.value >= value;
  if (!holds) setHeld({ value, scene });
  return holds ? held.value : value;
}

const Densities = memo(function Densities({ input, result }: { input: GlanceInput; result: Simulation }): ReactElement {
  const dataset = input.loaded.value;
  const rate = rateFormat(dataset);
  const [current, benchmark] = result.distributions;
  const series: Series[] = [
    { label: currentLabel(input), colour: COLOUR.current, kind: 'curve', values: current.density },
  ];
  if (benchmark)
    series.unshift({ label: BENCHMARK, colour: COLOUR.benchmark, kind: 'curve', values: benchmark.density });
  const { x, y } = densityAxes(dataset);
  const peak = max(result.distributions, ({ density }) => max(density)) || 1;
  const top = useHighest(nice(0, peak, 2)[1], result.grid[0]);
  const against = benchmark ? `, against ${rate(benchmark.sd)} and ${rate(benchmark.mean)} at ε = 0` : '';
  return (
    <Caption value={`${describeSettings(input)} ${describeSimulation(input.simulation)}`}>
      <SeriesChart
        title="Simulated returns"
        subtitle={`Volatility ${rate(current.sd)} and mean ${rate(current.mean)}${against}.`}
        x={x}
        y={{ ...y, domain: [0, top] }}
        xs={result.grid}
        series={series}
      />
    </Caption>
  );
});

export const Glance = memo(function Glance({ solved }: { solved: Solved }): ReactElement {
  const { shown, stale } = useGlance(solved);
  const dimmed = useLasting(stale);
  const halted = glanceJob.useStore(({ phase }) => phase === 'failed' || phase === 'stopped');
  if (!shown || halted) {
    return (
      <Card title="Simulated returns">
        <JobStatus job={glanceJob} words="Simulating" />
      </Card>
    );
  }
  return (
    <div className={dimmed ? 'cell stale' : 'cell'} aria-busy={stale}>
      <Densities input={shown.input} result={shown.result} />
    </div>
  );
});

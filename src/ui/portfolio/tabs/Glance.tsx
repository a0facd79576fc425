import { max, nice } from 'd3-array';
import { memo, type ReactElement, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Dataset } from '../../../portfolio/dataset';
import type { Simulation } from '../../../portfolio/study/simulate';
import type { Axis } from '../../charts/axes';
import { Card } from '../../charts/Card';
import { COLOUR } from '../../charts/palette';
import { SeriesChart } from '../../charts/SeriesChart';
import type { Series } from '../../charts/series';
import { JobStatus } from '../../controls/JobStatus';
import { shortNumber, twoDecimals } from '../../format';
import { Caption } from '../../report/context';
import { type JobView, useJob } from '../../state/job';
import { useLasting, usePainted, useSettled } from '../../state/settled';
import { heldOutDistribution, heldOutLabel, type Measured, useHeldOut } from '../state/held-out';
import type { Solved } from '../state/jobs';
import { type GlanceInput, glanceJob, simulationOf } from '../state/jobs';
import { work } from '../state/work';
import { BENCHMARK, currentLabel, describeSettings, describeSimulation, rateAxis, rateFormat } from '../words';

export const densityAxes = (dataset: Dataset, withHeldOut: boolean): { x: Axis; y: Axis } => ({
  x: rateAxis(dataset, withHeldOut ? 'Return' : 'Simulated return'),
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

interface DensitiesProps {
  input: GlanceInput;
  result: Simulation;
  heldOut?: Measured;
}

const Densities = memo(function Densities({ input, result, heldOut }: DensitiesProps): ReactElement {
  const dataset = input.loaded.value;
  const rate = rateFormat(dataset);
  const [current, benchmark] = result.distributions;
  const series: Series[] = [
    { label: currentLabel(input), colour: COLOUR.current, kind: 'curve', values: current.density },
  ];
  if (benchmark)
    series.unshift({ label: BENCHMARK, colour: COLOUR.benchmark, kind: 'curve', values: benchmark.density });
  if (heldOut) {
    const values = heldOutDistribution(heldOut, result.grid).density;
    series.push({ label: heldOutLabel(heldOut), colour: COLOUR.ink, kind: 'line', values });
  }
  const { x, y } = densityAxes(dataset, Boolean(heldOut));
  const peak = max(series, ({ values }) => max(values, (value) => value)) || 1;
  const top = useHighest(nice(0, peak, 2)[1], result.grid[0]);
  const against = benchmark ? `, against ${rate(benchmark.sd)} and ${rate(benchmark.mean)} at ε = 0` : '';
  return (
    <Caption value={`${describeSettings(input)} ${describeSimulation(input.simulation)}`}>
      <SeriesChart
        title="Simulated returns"
        subtitle={`Volatility ${rate(current.sd)} and mean ${rate(current.mean)}${against}.${heldOut ? ' Held-out returns are not simulated.' : ''}`}
        x={x}
        y={{ ...y, domain: [0, top] }}
        xs={result.grid}
        series={series}
      />
    </Caption>
  );
});

export const Glance = memo(function Glance({ solved }: { solved: Solved }): ReactElement {
  // The simulation does not wait for the slider to rest, or its chart would be the last by far.
  const { shown, stale } = useGlance(usePainted(solved));
  const heldOut = useHeldOut(useSettled(solved));
  const dimmed = useLasting(stale || heldOut.stale);
  const halted = glanceJob.useStore(({ phase }) => phase === 'failed' || phase === 'stopped');
  if (!shown || halted) {
    return (
      <Card title="Simulated returns">
        <JobStatus job={glanceJob} words="Simulating" />
      </Card>
    );
  }
  return (
    <div className={dimmed ? 'cell stale' : 'cell'} aria-busy={stale || heldOut.busy}>
      <Densities
        input={shown.input}
        result={shown.result}
        heldOut={shown.input.loaded === solved.input.loaded ? heldOut.measured : undefined}
      />
    </div>
  );
});

import type { ReactElement } from 'react';
import type { FamilySeries, HourSeries } from '../../../../energy/report/hours';
import type { HourlyScenario } from '../../../../energy/scenario';
import type { Axis } from '../../../charts/axes';
import { COLOUR } from '../../../charts/palette';
import { SeriesChart } from '../../../charts/SeriesChart';
import type { Series } from '../../../charts/series';
import { colourOf, IMPORTS_COLOUR, SPILL_COLOUR, tint, UNSERVED_COLOUR, unitsFor } from '../../look';

interface Props {
  scenario: HourlyScenario;
  series: HourSeries;
  /** The steps of the week. */
  steps: number[];
  /** Such as "week 3 of 2045". */
  when: string;
}

/** Over the steps' indices. A week has a tick at each midnight, and a day or two one every six hours. */
function timeAxis({ times, stepHours }: HourlyScenario['hours'], steps: number[]): Axis {
  const isShort = steps.length * stepHours <= 48;
  const startsDay = (step: number): boolean => !times[step - 1]?.startsWith(times[step].slice(0, 10));
  const startsQuarter = (step: number): boolean => Number(times[step].slice(11, 13)) % 6 === 0;
  const dayWords = (time: string): string =>
    new Date(time.slice(0, 10)).toLocaleDateString('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' });
  return {
    label: 'Time',
    asText: true,
    format: (step) => times[step],
    ticks: steps.filter(isShort ? startsQuarter : startsDay),
    tick: (step) => (isShort ? times[step].slice(11) : dayWords(times[step])),
  };
}

export function WeekCharts({ scenario, series, steps, when }: Props): ReactElement {
  const { power, hourly } = unitsFor(scenario);
  const { times } = scenario.hours;
  const last = steps[steps.length - 1];
  const over = { wide: true, x: timeAxis(scenario.hours, steps), xs: steps, stepsUntil: last + 1 };
  const dates = new Set([steps[0], last].map((step) => times[step].slice(0, 10)));
  const span = `${[...dates].join(' to ')} in the table of hours`;
  const colour = (family: string): string => colourOf(scenario, { label: family, family, existing: false });
  const flow = (label: string, fill: string, mw: Float64Array, kind: Series['kind'] = 'area'): Series => ({
    label,
    colour: fill,
    kind,
    values: steps.map((step) => power.of(kind === 'below' ? 0 - mw[step] : mw[step])),
  });
  const stack = [
    ...series.generation.map(({ family, values }) => flow(family, colour(family), values)),
    flow('Imports', IMPORTS_COLOUR, series.imports),
    ...series.discharging.map(({ family, values }) => flow(`${family}, giving`, colour(family), values)),
    flow('Unserved', UNSERVED_COLOUR, series.unserved),
    flow('Spilled', SPILL_COLOUR, series.spilled),
    ...series.charging.map(({ family, values }) =>
      flow(`${family}, charging`, tint(colour(family), 0.45), values, 'below'),
    ),
  ].filter(({ values }) => values.some(Boolean));
  const level = ({ family, values }: FamilySeries): Series => ({
    label: family,
    colour: colour(family),
    kind: 'area',
    values: steps.map((step) => hourly.of(values[step])),
  });
  return (
    <>
      <SeriesChart
        title={`Supply and demand, ${when}`}
        subtitle={`${span}. What stands above demand charges the stores, which are shown below zero, or is spilled.`}
        {...over}
        height={380}
        y={power.axis('Power')}
        series={[...stack, flow('Demand', COLOUR.ink, series.demand, 'line')]}
      />
      {series.levelsMwh.length > 0 && (
        <SeriesChart
          title={`Energy in store, ${when}`}
          subtitle="Held at the end of each step."
          {...over}
          height={220}
          y={hourly.axis('Energy')}
          series={series.levelsMwh.map(level)}
        />
      )}
    </>
  );
}

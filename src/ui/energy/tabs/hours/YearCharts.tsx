import { range, sum } from 'd3-array';
import { memo, type ReactElement } from 'react';
import { currencyLabel } from '../../../../energy/report';
import { durationCurves, type HourSeries, hoursText, weeksOf } from '../../../../energy/report/hours';
import type { HourlyScenario } from '../../../../energy/scenario';
import type { Axis } from '../../../charts/axes';
import { HeatMap } from '../../../charts/HeatMap';
import { shadingOf } from '../../../charts/heat';
import { COLOUR } from '../../../charts/palette';
import { SeriesChart } from '../../../charts/SeriesChart';
import type { Series } from '../../../charts/series';
import { twoDecimals, whole } from '../../../format';
import { UNSERVED_COLOUR, unitsFor } from '../../look';
import { type Settings, work } from '../../state/work';

interface Props {
  scenario: HourlyScenario;
  series: HourSeries;
  year: number;
}

type Heat = Settings['heat'];

export const HEATS: Record<Heat, string> = { price: 'Price', spill: 'Spill', storage: 'Storage', shortage: 'Shortage' };

const RAMPS: Record<Heat, string[]> = {
  price: ['#e3f1f4', '#4aa3c2', '#14306b'],
  spill: ['#fff3c4', '#eda72c', '#7a3b00'],
  storage: ['#fbe3f2', '#d066b0', '#561046'],
  shortage: ['#ffd9d2', '#ee5a4b', '#7d0614'],
};

function measured({ scenario, series }: Props, heat: Heat): { measure: Axis; values: number[]; note?: string } {
  const { power, hourly } = unitsFor(scenario);
  if (heat === 'spill') return { measure: power.axis('Spilled'), values: Array.from(series.spilled, power.of) };
  if (heat === 'shortage') return { measure: power.axis('Unserved'), values: Array.from(series.unserved, power.of) };
  if (heat === 'storage') {
    const heldMwh = range(series.demand.length).map((h) => sum(series.levelsMwh, ({ values }) => values[h]));
    return { measure: hourly.axis('Energy in store'), values: heldMwh.map(hourly.of) };
  }
  return {
    measure: { label: `Price (${currencyLabel(scenario.settings.currency)}/MWh)`, format: twoDecimals },
    values: Array.from(series.usdPerMwh),
    note: 'It is the forecast running cost, with any CO2 price, of the dearest plant or import that runs: 0 while spilling, and the price of lost load while short. It is no market price.',
  };
}

export const YearHeatMap = memo(function YearHeatMap({ heat, ...props }: Props & { heat: Heat }): ReactElement {
  const { hours, settings } = props.scenario;
  const { measure, values, note } = measured(props, heat);
  const value = settings.lostLoadUsdPerMwh;
  const lostLoad =
    heat === 'price' && value > 0 ? { value, label: `Short: ${whole(value)}`, colour: UNSERVED_COLOUR } : undefined;
  const remark = values.some(Boolean) ? note : 'It is zero in every hour.';
  return (
    <HeatMap
      wide
      title={`${HEATS[heat]} by day and hour, ${props.year}`}
      subtitle={`${measure.label} in each step. ${remark ?? ''}`.trim()}
      times={hours.times}
      stepHours={hours.stepHours}
      values={values}
      measure={measure}
      shading={shadingOf(values, RAMPS[heat], lostLoad)}
      onPick={(step) => work.change({ week: 1 + weeksOf(hours).findIndex((steps) => steps.includes(step)) })}
    />
  );
});

export const DurationCurve = memo(function DurationCurve({ scenario, series, year }: Props): ReactElement {
  const { power } = unitsFor(scenario);
  const lines: (Omit<Series, 'values'> & { mw: Float64Array })[] = [
    { label: 'Demand', colour: COLOUR.ink, kind: 'line', mw: series.demand },
    { label: 'Less weather plant', colour: COLOUR.good, kind: 'line', mw: series.afterWeather },
  ];
  if (series.levelsMwh.length > 0)
    lines.push({
      label: 'Less weather plant and stores',
      colour: COLOUR.other,
      kind: 'dashes',
      mw: series.afterStores,
    });
  const { hours, curves } = durationCurves(
    scenario.hours,
    lines.map(({ mw }) => mw),
  );
  return (
    <SeriesChart
      wide
      title={`Duration curve, ${year}`}
      subtitle="Each line is sorted by itself, from its highest hour to its lowest. What is left above zero falls to dispatchable plant and imports."
      x={{ label: 'Hours a year at or above', format: hoursText, domain: [0, 8760] }}
      y={power.axis('Power')}
      xs={hours}
      series={lines.map(({ label, colour, kind }, k) => ({ label, colour, kind, values: curves[k].map(power.of) }))}
    />
  );
});

import { groups, max, mean, range, sort } from 'd3-array';
import { type ReactElement, useMemo } from 'react';
import { SOLAR, topicOf } from '../../../../energy/read/hours/names';
import type { Hours } from '../../../../energy/scenario';
import { seriesOf } from '../../../../energy/schema/hours';
import type { Axis } from '../../../charts/axes';
import { lineColour } from '../../../charts/palette';
import { SeriesChart } from '../../../charts/SeriesChart';
import type { Series } from '../../../charts/series';
import { roughPercent, wholePercent } from '../../../format';

const OF_PEAK: Axis = { label: 'Share of its own peak', format: roughPercent, tick: wholePercent, domain: [0, 1] };

const MOST_LINES = 8;

/** Up to this many steps are drawn one by one, and more by the day. */
const MOST_STEPS = 400;

const hourOf = (time: string): number => Number(time.slice(11, 13));

/** Solar comes straight after demand, where the palette has the sun's colour. */
function inDrawingOrder(hours: Hours): [string, Float64Array][] {
  const [demand, ...profiles] = seriesOf(hours);
  return [demand, ...sort(profiles, ([name]) => topicOf(name) !== SOLAR)].slice(0, MOST_LINES);
}

/** Each series' mean over each group of steps, as a share of its peak. */
function linesOf(hours: Hours, spans: number[][]): Series[] {
  return inDrawingOrder(hours).map(([label, values], at) => {
    const peak = max(values) ?? 1;
    const means = spans.map((steps) => (mean(steps, (step) => values[step]) ?? 0) / peak);
    return { label, colour: lineColour(at), kind: 'line', values: means };
  });
}

/** The series as they were read: through the day, which shows a wrong clock, and through the whole table. */
export function HoursChart({ hours }: { hours: Hours }): ReactElement {
  const { times, stepHours, profiles } = hours;
  const byDay = times.length > MOST_STEPS;
  const { day, whole } = useMemo(() => {
    const byHour = groups(range(times.length), (step) => hourOf(times[step])).sort(([a], [b]) => a - b);
    const spans = groups(range(times.length), (step) => (byDay ? times[step].slice(0, 10) : times[step]));
    return {
      day: {
        xs: byHour.map(([hour]) => hour + stepHours / 2),
        series: linesOf(
          hours,
          byHour.map(([, steps]) => steps),
        ),
      },
      whole: {
        labels: spans.map(([label]) => label),
        series: linesOf(
          hours,
          spans.map(([, steps]) => steps),
        ),
      },
    };
  }, [hours, times, stepHours, byDay]);
  const shown = profiles.size < MOST_LINES ? '' : ` The first ${MOST_LINES} series are shown.`;
  const labelAt = (at: number): string => whole.labels[at] ?? '';
  const clock = (hour: number): string => `${Math.floor(hour)}:${hour % 1 === 0 ? '00' : '30'}`;
  return (
    <div className="results">
      <SeriesChart
        title="The average day"
        subtitle={`Solar should peak near noon.${shown}`}
        x={{ label: "Time of day on demand's clock", format: clock, domain: [0, 24], ticks: [0, 6, 12, 18, 24] }}
        y={OF_PEAK}
        height={220}
        {...day}
      />
      <SeriesChart
        title="From first hour to last"
        subtitle={`${byDay ? "Each day's mean." : 'Each step.'}${shown}`}
        x={{
          label: 'Date',
          format: labelAt,
          tick: (at) => labelAt(at).slice(0, 10),
          ticks: [0.12, 0.5, 0.88].map((share) => Math.floor(share * whole.labels.length)),
          domain: [0, whole.labels.length - 1],
          asText: true,
        }}
        y={OF_PEAK}
        height={220}
        xs={range(whole.labels.length)}
        series={whole.series}
      />
    </div>
  );
}

import { range } from 'd3-array';
import { type PointerEvent, type ReactElement, useMemo, useState } from 'react';
import { type Axis, MARGIN, TEXT, X_AXIS_HEIGHT } from './axes';
import { Figure, type FigureText } from './Figure';
import type { Shading } from './heat';
import type { LegendItem } from './legend';

interface Props extends FigureText {
  /** The start of each step, such as `2023-01-01 00:00`. */
  times: string[];
  stepHours: number;
  values: number[];
  measure: Axis;
  shading: Shading;
  /** Hears the step that was clicked. */
  onPick: (step: number) => void;
}

const HEIGHT = 300;
const LEFT = 62;
const PLOT_HEIGHT = HEIGHT - MARGIN.top - X_AXIS_HEIGHT;
const DATE_WIDTH = 90;

const firstHourOf = (times: string[]): number => Number(times[0].slice(11, 13));

/** A path for each shade, in days across and hours down. Steps of one shade that follow each other share a box. */
function pathsOf({
  times,
  stepHours,
  values,
  shading,
}: Pick<Props, 'times' | 'stepHours' | 'values' | 'shading'>): string[] {
  const paths = shading.shades.map(() => '');
  const shades = values.map(shading.shadeOf);
  let from = firstHourOf(times);
  for (const [step, shade] of shades.entries()) {
    if (shades[step + 1] === shade) continue;
    const until = firstHourOf(times) + (step + 1) * stepHours;
    while (from < until) {
      const day = Math.floor(from / 24);
      const end = Math.min(until, 24 * (day + 1));
      paths[shade] += `M${day} ${from % 24}h1v${end - from}h-1z`;
      from = end;
    }
  }
  return paths;
}

/** Dates to label, with the day of each: the firsts of months where there are enough of them. */
function dateTicks(times: string[], stepHours: number, most: number): { day: number; date: string }[] {
  const days = times
    .map((time, step) => ({ day: Math.floor((firstHourOf(times) + step * stepHours) / 24), date: time.slice(0, 10) }))
    .filter(({ date }, step) => !times[step - 1]?.startsWith(date));
  const months = days.filter(({ date }) => date.endsWith('-01'));
  const all = months.length >= 3 ? months : days;
  return all.filter((_, k) => k % Math.ceil(all.length / most) === 0);
}

function Cells({ width, ...props }: Props & { width: number }): ReactElement {
  const { title, times, stepHours, values, measure, shading, onPick } = props;
  const [hovered, setHovered] = useState<number>();
  const paths = useMemo(() => pathsOf({ times, stepHours, values, shading }), [times, stepHours, values, shading]);
  const plotWidth = width - LEFT - MARGIN.right;
  const dates = useMemo(
    () => dateTicks(times, stepHours, Math.max(1, Math.floor(plotWidth / DATE_WIDTH))),
    [times, stepHours, plotWidth],
  );
  const days = Math.ceil((firstHourOf(times) + times.length * stepHours) / 24);
  const [dayWidth, hourHeight] = [plotWidth / days, PLOT_HEIGHT / 24];

  function stepAt({ currentTarget, clientX, clientY }: PointerEvent): number | undefined {
    const box = currentTarget.getBoundingClientRect();
    const hour = 24 * Math.floor((clientX - box.left) / dayWidth) + (clientY - box.top) / hourHeight;
    const step = Math.floor((hour - firstHourOf(times)) / stepHours);
    return step >= 0 && step < times.length ? step : undefined;
  }
  function pick(event: PointerEvent): void {
    const step = stepAt(event);
    if (step !== undefined) onPick(step);
  }
  return (
    <>
      <svg width={width} height={HEIGHT} viewBox={`0 0 ${width} ${HEIGHT}`} role="img" aria-label={title}>
        <g transform={`translate(${LEFT} ${MARGIN.top})`} {...TEXT}>
          <g transform={`scale(${dayWidth} ${hourHeight})`} shapeRendering="crispEdges">
            {shading.shades.map(({ label, colour }, shade) => (
              <path key={label} d={paths[shade]} fill={colour} />
            ))}
          </g>
          {range(0, 25, 6).map((hour) => (
            <text key={hour} x={-6} y={hour * hourHeight + 4} textAnchor="end">
              {String(hour).padStart(2, '0')}:00
            </text>
          ))}
          {dates.map(({ day, date }) => (
            <g key={date} transform={`translate(${day * dayWidth} ${PLOT_HEIGHT})`}>
              <path d="M0 0v6" stroke={TEXT.fill} />
              <text y={19} textAnchor="middle">
                {date}
              </text>
            </g>
          ))}
          <text x={plotWidth / 2} y={PLOT_HEIGHT + 38} textAnchor="middle">
            Day in the table of hours
          </text>
          <text transform={`translate(${12 - LEFT} ${PLOT_HEIGHT / 2}) rotate(-90)`} textAnchor="middle">
            Time of day
          </text>
          <rect
            className="pickable"
            width={plotWidth}
            height={PLOT_HEIGHT}
            fill="none"
            pointerEvents="all"
            onPointerMove={(event) => setHovered(stepAt(event))}
            onPointerLeave={() => setHovered(undefined)}
            onPointerUp={pick}
          />
        </g>
      </svg>
      {hovered !== undefined && hovered < times.length && (
        <div
          className="hover heat-hover"
          role="status"
          style={hovered > times.length / 2 ? { left: LEFT } : { right: MARGIN.right }}
        >
          <strong>{times[hovered]}</strong>
          <ul>
            <li>
              <span>{measure.label}</span>
              <span>{measure.format(values[hovered])}</span>
            </li>
          </ul>
        </div>
      )}
    </>
  );
}

/** A value for each step, by day and time of day. It is drawn by hand: thousands of cells are too many for Recharts. */
export function HeatMap(props: Props): ReactElement {
  const { title, subtitle, wide, times, values, measure, shading } = props;
  const legend = shading.shades.map(({ label, colour }): LegendItem => ({ label, colour, mark: 'box' }));
  const table = { columns: [{ label: 'Time' }, measure], rows: times.map((time, step) => [time, values[step]]) };
  return (
    <Figure title={title} subtitle={subtitle} wide={wide} legend={legend} table={table} height={HEIGHT}>
      {({ width }) => <Cells {...props} width={width} />}
    </Figure>
  );
}

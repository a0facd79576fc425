import type { ReactElement } from 'react';
import { Figure, type FigureText } from './Figure';
import type { LegendItem, Mark } from './legend';
import type { Series, SeriesData } from './series';
import { seriesTable } from './table';

export type { Marker } from './series';

export interface SeriesChartProps extends FigureText, SeriesData {
  height?: number;
}

const MARKS: Record<Series['kind'], Mark> = {
  bar: 'box',
  area: 'box',
  below: 'box',
  line: 'line',
  curve: 'line',
  dashes: 'dashes',
  steps: 'line',
  dots: 'dot',
  points: 'dot',
};

/** Lines, stacked bars and stacked areas over one numeric axis. */
export function SeriesChart({ title, subtitle, wide, height = 270, ...data }: SeriesChartProps): ReactElement {
  const { x, y, xs, series, markers = [] } = data;
  const drawn = series.filter(({ values }) => values.some((value) => value !== null));
  const legend = [
    ...drawn.map(({ label, colour, kind }): LegendItem => ({ label, colour, mark: MARKS[kind] })),
    ...markers.map(({ label, colour }): LegendItem => ({ label, colour, mark: 'dashes' })),
  ];
  return (
    <Figure
      title={title}
      subtitle={subtitle}
      wide={wide}
      legend={legend}
      table={seriesTable(x, y, xs, series)}
      height={height}
    >
      {(frame, { SeriesPlot }) => <SeriesPlot {...frame} {...data} />}
    </Figure>
  );
}

import type { ReactElement } from 'react';
import type { Axis } from './axes';
import { Figure, type FigureText } from './Figure';

interface Props extends FigureText {
  /** What the names are, such as "Asset". */
  noun: string;
  names: string[];
  x: Axis;
  series: { label: string; colour: string; values: number[] }[];
  height?: number;
  /** Draws only the first names; the table and the CSV have them all. */
  mostDrawn?: number;
}

/** Level bars for each name, side by side. */
export function RankChart({
  noun,
  names,
  x,
  series,
  mostDrawn = names.length,
  height = 60 + mostDrawn * (12 + 13 * series.length),
  ...text
}: Props): ReactElement {
  const table = {
    columns: [{ label: noun }, ...series.map(({ label }) => ({ label: `${label}: ${x.label}`, format: x.format }))],
    rows: names.map((name, index) => [name, ...series.map(({ values }) => values[index])]),
  };
  return (
    <Figure
      {...text}
      legend={series.map(({ label, colour }) => ({ label, colour, mark: 'box' }))}
      table={table}
      height={height}
    >
      {(frame, { RankPlot }) => <RankPlot {...frame} x={x} names={names.slice(0, mostDrawn)} series={series} />}
    </Figure>
  );
}

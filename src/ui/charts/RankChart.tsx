import type { ReactElement, ReactNode } from 'react';
import type { Axis } from './axes';
import { Figure, type FigureText } from './Figure';
import type { HoverText } from './Hover';
import { type RowPlace, RowPlot } from './RowPlot';
import { barPath } from './shapes';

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
  const describe = (index: number): HoverText => ({
    heading: names[index],
    measure: x.label,
    lines: series.map(({ label, values }) => [label, x.format(values[index])]),
  });
  function drawRow(index: number, { across, middle, depth }: RowPlace): ReactNode {
    const step = Math.min(27, (0.72 * depth) / series.length);
    const top = middle - (series.length * step) / 2;
    return series.map(({ label, colour, values }, s) => (
      <path
        key={label}
        fill={colour}
        d={barPath(across(0), across(values[index]), top + s * step, top + (s + 1) * step - 1)}
      />
    ));
  }
  return (
    <Figure
      {...text}
      legend={series.map(({ label, colour }) => ({ label, colour, mark: 'box' }))}
      table={table}
      height={height}
    >
      {(width) => (
        <RowPlot
          title={text.title}
          width={width}
          height={height}
          names={names.slice(0, mostDrawn)}
          x={x}
          values={[0, ...series.flatMap(({ values }) => values)]}
          drawRow={drawRow}
          describe={describe}
        />
      )}
    </Figure>
  );
}

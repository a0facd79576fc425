import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, XAxis } from 'recharts';
import { type Axis, GRID, MARGIN, NameAxis, xAxis } from './axes';
import { Figure, type FigureText } from './Figure';
import { Hover, type HoverText } from './Hover';
import { COLOUR } from './palette';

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
  const data = names.slice(0, mostDrawn).map((_, index) => ({
    index,
    ...Object.fromEntries(series.map(({ values }, s) => [`x${s}`, values[index]])),
  }));
  const table = {
    columns: [{ label: noun }, ...series.map(({ label }) => ({ label: `${label}: ${x.label}`, format: x.format }))],
    rows: names.map((name, index) => [name, ...series.map(({ values }) => values[index])]),
  };
  const describe = ({ index }: { index: number }): HoverText => ({
    heading: names[index],
    lines: series.map(({ label, values }) => [label, x.format(values[index])]),
  });
  return (
    <Figure
      {...text}
      legend={series.map(({ label, colour }) => ({ label, colour, mark: 'box' }))}
      table={table}
      height={height}
    >
      {(width) => (
        <BarChart
          layout="vertical"
          width={width}
          height={height}
          data={data}
          margin={MARGIN}
          barGap={1}
          barCategoryGap="16%"
          aria-label={text.title}
        >
          <CartesianGrid {...GRID} horizontal={false} />
          <XAxis {...xAxis(x, [0, ...series.flatMap(({ values }) => values)], 0.8 * width)} />
          <NameAxis names={names.slice(0, mostDrawn)} width={width} />
          {[...series.entries()].map(([s, { label, colour }]) => (
            <Bar key={label} dataKey={`x${s}`} name={label} fill={colour} maxBarSize={26} isAnimationActive={false} />
          ))}
          <ReferenceLine x={0} stroke={COLOUR.muted} />
          <Hover describe={describe} />
        </BarChart>
      )}
    </Figure>
  );
}

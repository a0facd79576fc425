import type { ReactElement } from 'react';
import { Bar } from 'recharts';
import type { Axis } from '../axes';
import type { Frame } from './frame';
import { type Row, Rows } from './Rows';

interface Props extends Frame {
  names: string[];
  x: Axis;
  series: { label: string; colour: string; values: number[] }[];
}

export function RankPlot({ series, ...rows }: Props): ReactElement {
  return (
    <Rows {...rows} values={[0, ...series.flatMap(({ values }) => values)]}>
      {[...series.entries()].map(([place, { label, colour, values }]) => (
        <Bar
          key={place}
          name={label}
          dataKey={({ index }: Row) => values[index]}
          fill={colour}
          maxBarSize={26}
          isAnimationActive={false}
        />
      ))}
    </Rows>
  );
}

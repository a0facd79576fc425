import { extent } from 'd3-array';
import type { ReactElement, ReactNode } from 'react';
import { Bar, DefaultTooltipContent, type TooltipContentProps, useXAxisScale } from 'recharts';
import type { Axis } from '../axes';
import { type Box, figuresOf } from '../boxes';
import { COLOUR } from '../palette';
import type { Frame } from './frame';
import { type Row, Rows } from './Rows';

interface Props extends Frame {
  x: Axis;
  boxes: Box[];
  /** One for each of a box's figures. */
  labels: string[];
}

function BoxShape({ box, y, height }: { box?: Box; y: number; height: number }): ReactNode {
  const scale = useXAxisScale();
  if (!box || !scale) return null;
  const { colour, low, high, dot, quartiles } = box;
  const at = (value: number): number => scale(value) ?? 0;
  const middle = y + height / 2;
  const cap = (value: number): string => `M${at(value)} ${middle - height / 4}v${height / 2}`;
  const [lower, median, upper] = quartiles ?? [dot, dot, dot];
  return (
    <g stroke={colour} strokeWidth={1.5}>
      <path
        d={`${cap(low)}${cap(high)}M${at(low)} ${middle}H${at(lower)}M${at(upper)} ${middle}H${at(high)}`}
        fill="none"
      />
      {quartiles && (
        <>
          <rect x={at(lower)} y={y} width={at(upper) - at(lower)} height={height} fill={colour} fillOpacity={0.25} />
          <path d={`M${at(median)} ${y}v${height}`} strokeWidth={2} />
        </>
      )}
      <circle cx={at(dot)} cy={middle} r={3.5} fill={COLOUR.ink} stroke={COLOUR.card} strokeWidth={1} />
    </g>
  );
}

/** Each box is a `Bar` over the range of its figures, with a shape of its own. */
export function BoxPlot({ boxes, labels, ...rows }: Props): ReactElement {
  const figures = boxes.map(figuresOf);
  function listFigures(tooltip: TooltipContentProps): ReactElement {
    const lines = tooltip.payload.flatMap((bar) =>
      (figures[bar.payload.index] ?? []).map((value, place) => ({ ...bar, name: labels[place], value })),
    );
    return <DefaultTooltipContent {...tooltip} payload={lines} />;
  }
  return (
    <Rows {...rows} names={boxes.map(({ name }) => name)} values={figures.flat()} tooltip={listFigures}>
      <Bar
        dataKey={({ index }: Row) => extent(figures[index] ?? [])}
        shape={({ payload, y, height }) => <BoxShape box={boxes[payload.index]} y={y} height={height} />}
        maxBarSize={22}
        isAnimationActive={false}
      />
    </Rows>
  );
}

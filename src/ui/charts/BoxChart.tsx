import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, XAxis } from 'recharts';
import { type Axis, GRID, MARGIN, NameAxis, xAxis } from './axes';
import { Figure, type FigureText } from './Figure';
import { Hover, type HoverText } from './Hover';
import type { LegendItem } from './legend';
import { COLOUR } from './palette';

export interface Box {
  name: string;
  colour: string;
  low: number;
  high: number;
  dot: number;
  /** Without them only the range and the dot are drawn. */
  quartiles?: [lower: number, median: number, upper: number];
}

interface Props extends FigureText {
  noun: string;
  boxes: Box[];
  x: Axis;
  /** What the range and the dot stand for. */
  words: { range: string; dot: string };
  height?: number;
}

interface Place {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Drawn in the rectangle that Recharts gives to a bar from `low` to `high`. */
function BoxShape({
  box: { colour, low, high, dot, quartiles },
  x,
  y,
  width,
  height,
}: Place & { box: Box }): ReactElement {
  const at = (value: number): number => x + (high > low ? ((value - low) / (high - low)) * width : 0);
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

/** Level boxplots, or plain ranges. */
export function BoxChart({ noun, boxes, x, words, height = 70 + 30 * boxes.length, ...text }: Props): ReactElement {
  const boxed = boxes.some((box) => box.quartiles);
  const labels = [
    `${words.range} from`,
    ...(boxed ? ['Lower quartile', 'Median', 'Upper quartile'] : []),
    `${words.range} to`,
    words.dot,
  ];
  const figures = ({ low, quartiles, high, dot }: Box): number[] => [low, ...(quartiles ?? []), high, dot];
  const legend: LegendItem[] = [
    ...(boxed ? [{ label: 'Middle half, and median', colour: COLOUR.quiet, mark: 'box' } as const] : []),
    { label: words.range, colour: boxed ? COLOUR.quiet : COLOUR.current, mark: 'line' },
    { label: words.dot, colour: COLOUR.ink, mark: 'dot' },
  ];
  const table = {
    columns: [{ label: noun }, ...labels.map((label) => ({ label, format: x.format }))],
    rows: boxes.map((box) => [box.name, ...figures(box)]),
  };
  const describe = ({ index }: { index: number }): HoverText => ({
    heading: boxes[index].name,
    lines: figures(boxes[index]).map((value, i) => [labels[i], x.format(value)]),
  });
  const data = boxes.map((box, index) => ({ index, range: [box.low, box.high], box }));
  return (
    <Figure {...text} legend={legend} table={table} height={height}>
      {(width) => (
        <BarChart
          layout="vertical"
          width={width}
          height={height}
          data={data}
          margin={MARGIN}
          barCategoryGap="18%"
          aria-label={text.title}
        >
          <CartesianGrid {...GRID} horizontal={false} />
          <XAxis {...xAxis(x, boxes.flatMap(figures), 0.8 * width)} />
          <NameAxis names={boxes.map((box) => box.name)} width={width} />
          <Bar
            dataKey="range"
            maxBarSize={24}
            isAnimationActive={false}
            shape={({ x: left, y, width: length, height: depth, payload }) => (
              <BoxShape x={left} y={y} width={length} height={depth} box={payload.box} />
            )}
          />
          <Hover describe={describe} />
        </BarChart>
      )}
    </Figure>
  );
}

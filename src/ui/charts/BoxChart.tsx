import type { ReactElement } from 'react';
import type { Axis } from './axes';
import { Figure, type FigureText } from './Figure';
import type { HoverText } from './Hover';
import type { LegendItem } from './legend';
import { COLOUR } from './palette';
import { type RowPlace, RowPlot } from './RowPlot';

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

function BoxShape({ box, across: at, middle, depth }: RowPlace & { box: Box }): ReactElement {
  const { colour, low, high, dot, quartiles } = box;
  const height = Math.min(24, 0.64 * depth);
  const y = middle - height / 2;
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
  const describe = (index: number): HoverText => ({
    heading: boxes[index].name,
    measure: x.label,
    lines: figures(boxes[index]).map((value, i) => [labels[i], x.format(value)]),
  });
  return (
    <Figure {...text} legend={legend} table={table} height={height}>
      {(width) => (
        <RowPlot
          title={text.title}
          width={width}
          height={height}
          names={boxes.map((box) => box.name)}
          x={x}
          values={boxes.flatMap(figures)}
          drawRow={(index, place) => <BoxShape box={boxes[index]} {...place} />}
          describe={describe}
        />
      )}
    </Figure>
  );
}

import type { ReactElement } from 'react';
import type { Axis } from './axes';
import { type Box, figuresOf } from './boxes';
import { Figure, type FigureText } from './Figure';
import type { LegendItem } from './legend';
import { COLOUR } from './palette';

interface Props extends FigureText {
  noun: string;
  boxes: Box[];
  x: Axis;
  /** What the range and the dot stand for. */
  words: { range: string; dot: string };
  height?: number;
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
  const legend: LegendItem[] = [
    ...(boxed ? [{ label: 'Middle half, and median', colour: COLOUR.quiet, mark: 'box' } as const] : []),
    { label: words.range, colour: boxed ? COLOUR.quiet : COLOUR.current, mark: 'line' },
    { label: words.dot, colour: COLOUR.ink, mark: 'dot' },
  ];
  const table = {
    columns: [{ label: noun }, ...labels.map((label) => ({ label, format: x.format }))],
    rows: boxes.map((box) => [box.name, ...figuresOf(box)]),
  };
  return (
    <Figure {...text} legend={legend} table={table} height={height}>
      {(frame, { BoxPlot }) => <BoxPlot {...frame} x={x} boxes={boxes} labels={labels} />}
    </Figure>
  );
}

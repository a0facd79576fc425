import type { ReactNode } from 'react';
import { DefaultZIndexes, usePlotArea, useXAxisScale, useYAxisScale, ZIndexLayer } from 'recharts';
import { shorten } from '../../../tables/wording';
import { MARGIN } from '../axes';
import { COLOUR } from '../palette';
import type { Point } from '../points';
import { textWidth } from '../text';

/** A centre with half its width and height, in pixels. */
interface Area {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

const MOST_NAMES = 40;
/** In a denser cloud, names may lie over the unnamed points. */
const MOST_AVOIDED = 120;

const apart = (a: Area, b: Area): boolean =>
  Math.abs(a.x - b.x) >= a.halfWidth + b.halfWidth || Math.abs(a.y - b.y) >= a.halfHeight + b.halfHeight;

/**
 * Writes each name beside its point, and leaves it out where it would touch a name, a point or the edge.
 * Recharts' `LabelList` places each label without regard to the others.
 */
export function PointNames({ named, all }: { named: Point[]; all: Point[] }): ReactNode {
  const [across, up, plot] = [useXAxisScale(), useYAxisScale(), usePlotArea()];
  if (!across || !up || !plot) return null;
  const areaOf = ({ x, y }: Point): Area => ({ x: across(x) ?? 0, y: up(y) ?? 0, halfWidth: 4, halfHeight: 5 });
  const taken = (all.length > MOST_AVOIDED ? named : all).map(areaOf);
  const fits = (area: Area): boolean =>
    area.x - area.halfWidth >= plot.x &&
    area.x + area.halfWidth <= plot.x + plot.width + MARGIN.right &&
    area.y >= area.halfHeight &&
    area.y + area.halfHeight <= plot.y + plot.height &&
    taken.every((other) => apart(area, other));
  const labels = named.slice(0, MOST_NAMES).flatMap((point) => {
    const text = shorten(point.name, 22);
    const [{ x, y }, halfWidth] = [areaOf(point), textWidth(text, 11) / 2 + 2];
    const offsets = [
      [0, -13],
      [-halfWidth - 6, 0],
      [halfWidth + 6, 0],
      [0, 13],
      [-halfWidth, -13],
      [halfWidth, -13],
      [halfWidth, 13],
    ];
    const area = offsets.map(([right, down]) => ({ x: x + right, y: y + down, halfWidth, halfHeight: 6 })).find(fits);
    if (area) taken.push(area);
    return area ? [{ text, ...area }] : [];
  });
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.label}>
      <g
        pointerEvents="none"
        fontSize={11}
        textAnchor="middle"
        fill={COLOUR.ink}
        stroke={COLOUR.card}
        strokeWidth={3}
        strokeLinejoin="round"
        paintOrder="stroke"
      >
        {labels.map(({ text, x, y }) => (
          <text key={`${x} ${y}`} x={x} y={y + 4}>
            {text}
          </text>
        ))}
      </g>
    </ZIndexLayer>
  );
}

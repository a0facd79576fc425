import { max } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { type ReactElement, type ReactNode, useState } from 'react';
import { type Axis, MARGIN, TEXT, X_AXIS_HEIGHT, xScale } from './axes';
import { Hover, type HoverText } from './Hover';
import { COLOUR } from './palette';
import { fitLines, textWidth } from './text';

/** Where a row lies, in pixels. */
export interface RowPlace {
  across: (value: number) => number;
  middle: number;
  depth: number;
}

interface Props {
  title: string;
  width: number;
  height: number;
  names: string[];
  x: Axis;
  /** All that the axis must reach. */
  values: number[];
  drawRow: (index: number, place: RowPlace) => ReactNode;
  describe: (index: number) => HoverText;
}

/** The room for names grows in steps, so that the chart does not shift with every change of names. */
const ROOM_STEP = 48;

function Name({ lines: [first, second], x, y }: { lines: string[]; x: number; y: number }): ReactElement {
  return (
    <text x={x} y={y} dy={second ? -2 : 4} textAnchor="end" fontSize={12} fill={COLOUR.ink}>
      {first}
      {second && (
        <tspan x={x} dy={12}>
          {second}
        </tspan>
      )}
    </text>
  );
}

/**
 * Names down the side, each with its marks along one axis. It is plain SVG: the allocation's axis changes as a slider
 * moves, and Recharts needs most of a frame's time for that.
 */
export function RowPlot({ title, width, height, names, x, values, drawRow, describe }: Props): ReactElement {
  const [hovered, setHovered] = useState<number>();
  const longest = max(names, (name) => textWidth(name)) ?? 0;
  const room = Math.min(0.42 * width, ROOM_STEP * Math.ceil(longest / ROOM_STEP));
  const [left, right, bottom] = [room + 12, width - MARGIN.right, height - MARGIN.bottom - X_AXIS_HEIGHT];
  const { domain, ticks } = xScale(x, values, right - left);
  const across = scaleLinear(domain, [left, right]);
  const depth = (bottom - MARGIN.top) / Math.max(1, names.length);
  const labels = ticks.map((tick) => (x.tick ?? x.format)(tick));
  const stride = Math.ceil(
    (labels.length * (8 + (max(labels, (label) => textWidth(label)) ?? 0))) / (right - left + 40),
  );
  return (
    <>
      <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} role="img" aria-label={title}>
        <path d={ticks.map((tick) => `M${across(tick)} ${MARGIN.top}V${bottom}`).join('')} stroke={COLOUR.line} />
        <path
          d={`M${left} ${bottom}H${right}${ticks.map((tick) => `M${across(tick)} ${bottom}v6`).join('')}`}
          stroke={COLOUR.muted}
        />
        <g {...TEXT} textAnchor="middle">
          {ticks.map(
            (tick, index) =>
              index % stride === 0 && (
                <text key={tick} x={across(tick)} y={bottom + 18}>
                  {labels[index]}
                </text>
              ),
          )}
          <text x={(left + right) / 2} y={height - 4}>
            {x.label}
          </text>
        </g>
        <g className="marks" onPointerLeave={() => setHovered(undefined)}>
          {[...names.entries()].map(([index, name]) => {
            const middle = MARGIN.top + (index + 0.5) * depth;
            return (
              <g key={index} className="plot-row" onPointerEnter={() => setHovered(index)}>
                <rect y={middle - depth / 2} width={width} height={depth} fill={COLOUR.quiet} fillOpacity={0} />
                <Name lines={fitLines(name, room + 1)} x={left - 8} y={middle} />
                {drawRow(index, { across, middle, depth })}
              </g>
            );
          })}
        </g>
      </svg>
      {hovered !== undefined && hovered < names.length && (
        <div className="row-hover" style={{ top: MARGIN.top + (hovered + 1) * depth }}>
          <Hover {...describe(hovered)} />
        </div>
      )}
    </>
  );
}

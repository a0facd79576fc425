import { createContext, memo, type ReactElement, type ReactNode, use, useLayoutEffect, useRef } from 'react';
import { Tooltip, usePlotArea, useXAxisScale, useYAxisScale, ZIndexLayer } from 'recharts';
import { Hover, type HoverText } from './Hover';
import { COLOUR } from './palette';

/** From values to pixels, and the rectangle inside the axes. */
export interface Scales {
  across: (value: number) => number;
  up: (value: number) => number;
  area: { x: number; y: number; width: number; height: number };
}

interface Live {
  draw: (scales: Scales) => ReactNode;
  /** `describe` is given the `index` in the row of chart data under the pointer, one of `count`. */
  hover: { count: number; describe: (index: number) => HoverText };
}

interface FrameProps {
  /** Holds everything that the frame depends on. */
  signature: string;
  children: ReactElement;
}

interface Props extends Live {
  signature: string;
  onPick?: (index: number) => void;
  /** A Recharts chart with `<Marks />` in it. `pick` calls the newest `onPick`. */
  children: (pick: (index: number) => void) => ReactElement;
}

const LiveContext = createContext<Live | undefined>(undefined);

const Frame = memo(
  ({ children }: FrameProps) => children,
  (before, after) => before.signature === after.signature,
);

/** For a child of a Recharts chart, once that is laid out. */
export function useScales(): Scales | undefined {
  const [across, up, area] = [useXAxisScale(), useYAxisScale(), usePlotArea()];
  if (!across || !up || !area) return undefined;
  return { across: (value) => across(value) ?? 0, up: (value) => up(value) ?? 0, area };
}

export function Marks(): ReactNode {
  const [live, scales] = [use(LiveContext), useScales()];
  if (!live || !scales) return null;
  return (
    <ZIndexLayer zIndex={150}>
      <g className="marks" pointerEvents="none">
        {live.draw(scales)}
      </g>
    </ZIndexLayer>
  );
}

function Description({ index }: { index: number }): ReactNode {
  const hover = use(LiveContext)?.hover;
  // For a moment after the data shrinks, Recharts still points at an old row.
  return hover && index < hover.count && <Hover {...hover.describe(index)} />;
}

export function PlotTooltip(): ReactElement {
  return (
    <Tooltip
      isAnimationActive={false}
      cursor={{ stroke: COLOUR.quiet }}
      content={({ active, payload }) => active && payload?.[0] && <Description index={payload[0].payload.index} />}
    />
  );
}

/**
 * Recharts takes too long over a change of data for a chart to follow a slider. So its part (axes, grid, tooltip,
 * pointer and keys) is redrawn only when `signature` changes, and `draw` adds the marks on its scales.
 */
export function Plot({ signature, draw, hover, onPick, children }: Props): ReactElement {
  const newestPick = useRef(onPick);
  useLayoutEffect(() => {
    newestPick.current = onPick;
  });
  return (
    <LiveContext value={{ draw, hover }}>
      <Frame signature={signature}>{children((index) => newestPick.current?.(index))}</Frame>
    </LiveContext>
  );
}

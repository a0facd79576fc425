import { memo, type ReactNode, use, useEffect } from 'react';
import type { Frame } from './plots/frame';

type Plots = typeof import('./plots');

export type Draw = (frame: Frame, plots: Plots) => ReactNode;

interface Props extends Frame {
  draw: Draw;
  onDrawn: (drawn: { draw: Draw; width: number }) => void;
}

let loading: Promise<Plots> | undefined;

/** Recharts is fetched when the first chart is shown, so that the first answer does not wait for it. */
function loadPlots(): Promise<Plots> {
  loading ??= import('./plots');
  return loading;
}

/** Suspends until the plots are loaded, and tells when their marks stand. */
export const Drawing = memo(function Drawing({ draw, onDrawn, title, width, height }: Props): ReactNode {
  const plots = use(loadPlots());
  useEffect(() => {
    // Recharts takes in new data at the next frame, and fits its axes at the one after.
    let frame = requestAnimationFrame(() => {
      frame = requestAnimationFrame(() => onDrawn({ draw, width }));
    });
    return () => cancelAnimationFrame(frame);
  }, [draw, width, onDrawn]);
  return draw({ title, width, height }, plots);
});

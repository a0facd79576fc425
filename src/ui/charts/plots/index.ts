// All that needs Recharts. It is loaded on demand, by `Drawing.tsx` alone.
export { BoxPlot } from './BoxPlot';
export { RankPlot } from './RankPlot';
export { ScatterPlot } from './ScatterPlot';
export { SeriesPlot } from './SeriesPlot';

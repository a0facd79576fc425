import { type ReactElement, Suspense, use, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { download, fileNameOf } from '../download';
import { Caption } from '../report/context';
import { useSettledInTurn } from '../state/settled';
import { Card } from './Card';
import { DataTable } from './DataTable';
import { type Draw, Drawing } from './Drawing';
import { type LegendItem, Swatch } from './legend';
import { standaloneSvg, toPng } from './standalone';
import { downloadTable, type Table } from './table';

export interface FigureText {
  title: string;
  subtitle?: string;
  wide?: boolean;
}

interface Props extends FigureText {
  legend: LegendItem[];
  /** The chart's numbers. */
  table: Table;
  height: number;
  children: Draw;
}

const FORMATS = ['SVG', 'PNG', 'CSV'] as const;
type FileFormat = (typeof FORMATS)[number];

/**
 * The frame of every chart: title, legend, its numbers as a table, and export as SVG, PNG and CSV.
 * While a slider moves it keeps all of these as they were, with the marks, and is busy until it has caught up.
 */
export function Figure(props: Props): ReactElement {
  const newestCaption = use(Caption);
  const newest = useMemo(() => ({ ...props, caption: newestCaption }), [props, newestCaption]);
  const { title, subtitle, wide, legend, table, height, caption, children: draw } = useSettledInTurn(newest);
  const [drawn, setDrawn] = useState<{ draw: Draw; width: number }>();
  const [asked, setAsked] = useState<FileFormat>();
  const plot = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [showTable, setShowTable] = useState(false);
  const isBusy = drawn?.draw !== newest.children || drawn.width !== width || caption !== newestCaption;

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    if (plot.current) observer.observe(plot.current);
    return () => observer.disconnect();
  }, []);

  async function save(kind: FileFormat): Promise<void> {
    const chart = plot.current?.querySelector('svg');
    if (kind === 'CSV') downloadTable(title, table);
    else if (chart) {
      const svg = standaloneSvg(chart, { title, subtitle, legend, caption });
      if (kind === 'SVG') download(fileNameOf(title, 'svg'), svg, 'image/svg+xml');
      else download(fileNameOf(title, 'png'), await toPng(svg), 'image/png');
    }
  }

  // An export waits for the chart to catch up.
  useEffect(() => {
    if (!asked || isBusy) return;
    setAsked(undefined);
    void save(asked);
  });

  const tools = (
    <>
      <button
        type="button"
        aria-label={`Table of ${title}`}
        aria-pressed={showTable}
        onClick={() => setShowTable(!showTable)}
      >
        Table
      </button>
      {FORMATS.map((kind) => (
        <button key={kind} type="button" aria-label={`${kind} of ${title}`} onClick={() => setAsked(kind)}>
          {kind}
        </button>
      ))}
    </>
  );
  return (
    <Card title={title} subtitle={subtitle} wide={wide} tools={tools}>
      <div ref={plot} className="plot" style={{ height }} aria-busy={isBusy}>
        <Suspense fallback={<p className="placeholder">Loading the chart…</p>}>
          {width > 0 && <Drawing draw={draw} title={title} width={width} height={height} onDrawn={setDrawn} />}
        </Suspense>
      </div>
      <ul className="legend">
        {legend.map((item) => (
          <li key={item.label}>
            <Swatch {...item} />
            {item.label}
          </li>
        ))}
      </ul>
      {showTable && <DataTable label={`Numbers of ${title}`} table={table} />}
    </Card>
  );
}

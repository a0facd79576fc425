import { type ReactElement, type ReactNode, use, useLayoutEffect, useRef, useState } from 'react';
import { download, fileNameOf } from '../download';
import { Caption } from '../report/context';
import { Card } from './Card';
import { DataTable } from './DataTable';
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
  children: (width: number) => ReactNode;
}

/** The frame of every chart: title, legend, its numbers as a table, and export as SVG, PNG and CSV. */
export function Figure({ title, subtitle, wide, legend, table, height, children }: Props): ReactElement {
  const plot = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [showTable, setShowTable] = useState(false);
  const caption = use(Caption);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    if (plot.current) observer.observe(plot.current);
    return () => observer.disconnect();
  }, []);

  async function save(kind: 'SVG' | 'PNG' | 'CSV'): Promise<void> {
    const chart = plot.current?.querySelector('svg');
    if (kind === 'CSV') downloadTable(title, table);
    else if (chart) {
      const svg = standaloneSvg(chart, { title, subtitle, legend, caption });
      if (kind === 'SVG') download(fileNameOf(title, 'svg'), svg, 'image/svg+xml');
      else download(fileNameOf(title, 'png'), await toPng(svg), 'image/png');
    }
  }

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
      {(['SVG', 'PNG', 'CSV'] as const).map((kind) => (
        <button key={kind} type="button" aria-label={`${kind} of ${title}`} onClick={() => save(kind)}>
          {kind}
        </button>
      ))}
    </>
  );
  return (
    <Card title={title} subtitle={subtitle} wide={wide} tools={tools}>
      <div ref={plot} className="plot" style={{ height }} aria-busy={width === 0}>
        {width > 0 && children(width)}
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

import { ascending } from 'd3-array';
import { type ReactElement, type ReactNode, use, useState } from 'react';
import { whole } from '../format';
import { InReport } from '../report/context';
import { Card } from './Card';
import { downloadTable, type Table } from './table';

const PAGE_ROWS = 15;
const REPORT_ROWS = 500;

interface PagerProps {
  noun: string;
  start: number;
  size: number;
  total: number;
  onStart: (start: number) => void;
}

export function Pager({ noun, start, size, total, onStart }: PagerProps): ReactNode {
  if (total <= size) return null;
  return (
    <div className="pager">
      <span>
        {noun} {whole(start + 1)} to {whole(Math.min(total, start + size))} of {whole(total)}
      </span>
      <button type="button" className="no-report" disabled={start === 0} onClick={() => onStart(start - size)}>
        Previous
      </button>
      <button
        type="button"
        className="no-report"
        disabled={start + size >= total}
        onClick={() => onStart(start + size)}
      >
        Next
      </button>
    </div>
  );
}

/** The first row of the page shown, kept within a table that may have shrunk. */
export function usePage(total: number, size: number): [number, (start: number) => void] {
  const [start, setStart] = useState(0);
  return [Math.min(start, Math.max(0, Math.ceil(total / size) - 1) * size), setStart];
}

export function Scroller({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable from the keyboard
    <section className="scroller" aria-label={`${label}: table`} tabIndex={0}>
      {children}
    </section>
  );
}

export function DataTable({
  label,
  table: { columns, rows },
  pageRows = PAGE_ROWS,
}: {
  label: string;
  table: Table;
  pageRows?: number;
}): ReactElement {
  const [sort, setSort] = useState<{ column: number; sign: number }>();
  const size = use(InReport) ? REPORT_ROWS : pageRows;
  const [start, setStart] = usePage(rows.length, size);
  const order = [...rows.keys()];
  if (sort) {
    const cell = (row: number): string | number =>
      rows[row][sort.column] ?? (columns[sort.column]?.format ? -Infinity : '');
    order.sort((a, b) => sort.sign * ascending(cell(a), cell(b)));
  }
  return (
    <>
      <Scroller label={label}>
        <table aria-label={label}>
          <thead>
            <tr>
              {[...columns.entries()].map(([column, { label: heading, format }]) => (
                <th
                  key={column}
                  scope="col"
                  className={format && 'numeric'}
                  aria-sort={sort?.column !== column ? undefined : sort.sign > 0 ? 'ascending' : 'descending'}
                >
                  <button
                    type="button"
                    onClick={() => setSort({ column, sign: sort?.column === column ? -sort.sign : format ? -1 : 1 })}
                  >
                    {heading}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...order.slice(start, start + size).entries()].map(([place, row]) => (
              <tr key={place}>
                {[...columns.entries()].map(([column, { format, render }]) => {
                  const cell = rows[row][column];
                  const text = typeof cell === 'number' && format ? format(cell) : String(cell ?? (format ? '–' : ''));
                  return (
                    <td key={column} className={format ? 'numeric' : text.length > 45 ? 'long' : undefined}>
                      {render ? render(text, row) : text}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <Pager noun="Rows" start={start} size={size} total={rows.length} onStart={setStart} />
    </>
  );
}

interface CardProps {
  title: string;
  subtitle?: string;
  table: Table;
  wide?: boolean;
  pageRows?: number;
  /** Replaces the plain CSV of the table. */
  onCsv?: () => void;
  /** Replaces the plain drawing of the table. */
  children?: ReactNode;
}

export function TableCard({ title, subtitle, table, wide, pageRows, onCsv, children }: CardProps): ReactElement {
  const csv = (
    <button type="button" aria-label={`CSV of ${title}`} onClick={onCsv ?? (() => downloadTable(title, table))}>
      CSV
    </button>
  );
  return (
    <Card title={title} subtitle={subtitle} wide={wide} tools={csv}>
      {children ?? <DataTable label={title} table={table} pageRows={pageRows} />}
    </Card>
  );
}

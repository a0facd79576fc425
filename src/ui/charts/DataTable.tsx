import { ascending, descending } from 'd3-array';
import { type ReactElement, type ReactNode, use, useState } from 'react';
import type { OutputCell } from '../../tables/write';
import { whole } from '../format';
import { InReport } from '../report/context';
import { Card } from './Card';
import { downloadTable, type Table, type TableColumn } from './table';

const PAGE_ROWS = 15;
const REPORT_ROWS = 2000;
/** A text of more characters may wrap. */
const LONG_TEXT = 45;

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

interface Sort {
  column: number;
  direction: 'ascending' | 'descending';
}

/** A first click puts the largest numbers first, or words in their order. The next turns that round. */
function nextDirection({ format }: TableColumn, current?: Sort['direction']): Sort['direction'] {
  if (current) return current === 'ascending' ? 'descending' : 'ascending';
  return format ? 'descending' : 'ascending';
}

function textOf(cell: OutputCell, { format }: TableColumn): string {
  if (!format) return String(cell ?? '');
  return typeof cell === 'number' ? format(cell) : String(cell ?? '–');
}

function classOf(text: string, { format }: TableColumn): string | undefined {
  if (format) return 'numeric';
  return text.length > LONG_TEXT ? 'long' : undefined;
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
  const [sort, setSort] = useState<Sort>();
  const size = use(InReport) ? REPORT_ROWS : pageRows;
  const [start, setStart] = usePage(rows.length, size);
  const order = [...rows.keys()];
  if (sort) {
    const cell = (row: number): string | number =>
      rows[row][sort.column] ?? (columns[sort.column]?.format ? -Infinity : '');
    const compare = sort.direction === 'ascending' ? ascending : descending;
    order.sort((a, b) => compare(cell(a), cell(b)));
  }
  const directionOf = (column: number): Sort['direction'] | undefined =>
    sort?.column === column ? sort.direction : undefined;
  return (
    <>
      <Scroller label={label}>
        <table aria-label={label}>
          <thead>
            <tr>
              {[...columns.entries()].map(([column, { label: heading, format }]) => (
                <th key={column} scope="col" className={format && 'numeric'} aria-sort={directionOf(column)}>
                  <button
                    type="button"
                    onClick={() => setSort({ column, direction: nextDirection(columns[column], directionOf(column)) })}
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
                {[...columns.entries()].map(([index, column]) => {
                  const text = textOf(rows[row][index], column);
                  return (
                    <td key={index} className={classOf(text, column)}>
                      {column.render ? column.render(text, row) : text}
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

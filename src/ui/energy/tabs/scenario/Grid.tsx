import { max } from 'd3-array';
import { type ReactElement, useMemo, useState } from 'react';
import { recordOf } from '../../../../energy/record';
import { currencyLabel } from '../../../../energy/report';
import { ALL_TABLE_NAMES, type AnyTableName, columnsOf, SETTINGS, TABLES } from '../../../../energy/schema/tables';
import { Pager, Scroller, TableCard, usePage } from '../../../charts/DataTable';
import { textWidth } from '../../../charts/text';
import { editDraft, useDraft } from '../../state/draft';
import { offered } from '../../state/offered';
import type { LoadedScenario } from '../../state/source';

export const TABLE_TITLES = recordOf(ALL_TABLE_NAMES, (name) => (name === 'hours' ? 'Hours' : TABLES[name].title));

const PAGE_ROWS = 14;

const CHOICES = SETTINGS.flatMap(({ name, choices }) => (choices ? ` ${name} is ${choices.join(' or ')}.` : [])).join(
  '',
);

function hintFor(name: AnyTableName): string {
  if (name === 'hours')
    return 'A time is the start of its step. Each series is a shape, in any unit. A few empty cells are interpolated.';
  return `Shares and rates are fractions, or carry %. Empty a row to remove it.${name === 'settings' ? CHOICES : ''}`;
}

const asNumber = (cell: string): string | number =>
  cell !== '' && Number.isFinite(Number(cell)) ? Number(cell) : cell;

/** One table of the scenario, a page at a time, with a field for each cell. */
export function Grid({ loaded, name }: { loaded: LoadedScenario; name: AnyTableName }): ReactElement {
  const draft = useDraft(loaded.source);
  const original = useMemo(() => offered(loaded.data.tables, name, loaded.value.scenario.settings), [loaded, name]);
  const table = draft?.[name] ?? original;
  const [search, setSearch] = useState({ text: '', rows: undefined as number[] | undefined });
  // The rows found stay put while they are edited.
  const found = search.rows ?? [...table.rows.keys()];
  const [start, setStart] = usePage(found.length, PAGE_ROWS);
  const declared = name === 'hours' ? [] : columnsOf(name);
  const specs = table.header.map((column) => declared.find((spec) => spec.name === column));
  const currency = currencyLabel(loaded.value.scenario.settings.currency);
  const shown = found.slice(start, start + PAGE_ROWS).filter((row) => row < table.rows.length);
  // A field that hid a digit would show a wrong number.
  const widths = table.header.map((_, index) => max(shown, (row) => textWidth(table.rows[row][index], 14)) ?? 0);
  const setRows = (rows: string[][]): void => editDraft(loaded.source, name, { ...table, rows });

  function find(text: string): void {
    const words = text.toLowerCase().split(' ');
    const matches = (row: number): boolean =>
      words.every((word) => table.rows[row].slice(0, 2).join(' ').toLowerCase().includes(word));
    setSearch({ text, rows: text ? [...table.rows.keys()].filter(matches) : undefined });
  }

  function addRow(): void {
    setRows([...table.rows, table.header.map(() => '')]);
    find('');
    setStart(Infinity);
  }

  return (
    <TableCard
      title={TABLE_TITLES[name]}
      subtitle={`${table.file}. ${hintFor(name)}`}
      table={{
        columns: table.header.map((label) => ({ label })),
        // Only an export reads these, so that a key press does not convert thousands of rows.
        get rows(): (string | number)[][] {
          return table.rows.map((row) => row.map(asNumber));
        },
      }}
    >
      <div className="actions">
        <input
          type="search"
          aria-label="Find rows"
          placeholder={name === 'hours' ? 'Find a date' : 'Find a name or year'}
          value={search.text}
          onChange={({ target }) => find(target.value)}
        />
        <button type="button" onClick={addRow}>
          Add a row
        </button>
      </div>
      <Scroller label={TABLE_TITLES[name]}>
        <table className="editable">
          <thead>
            <tr>
              <th scope="col">Row</th>
              {table.header.map((column, index) => (
                <th key={column} scope="col" title={column}>
                  {specs[index]?.label.replace('$', currency) ?? column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row}>
                <th scope="row">{row + 2}</th>
                {table.header.map((column, index) => {
                  const cell = table.rows[row][index];
                  return (
                    <td key={column}>
                      <input
                        aria-label={`${column}, row ${row + 2}`}
                        className={cell === (original.rows[row]?.[index] ?? '') ? undefined : 'changed'}
                        style={{ minWidth: 20 + Math.max(50, widths[index]) }}
                        value={cell}
                        onChange={({ target }) =>
                          setRows(table.rows.with(row, table.rows[row].with(index, target.value)))
                        }
                      />
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <Pager noun="Rows" start={start} size={PAGE_ROWS} total={found.length} onStart={setStart} />
    </TableCard>
  );
}

import { cellAt } from '../../tables/grid';
import type { HeadedTable } from '../../tables/headed-table';
import { InputError, Problems } from '../../tables/input';
import { parseNumber, whyNotNumber } from '../../tables/numbers';
import type { Hours } from '../scenario';
import type { ScenarioTable } from '../schema/tables';

export function readHours(table: HeadedTable): Hours {
  const { file, headings, rows } = table;
  const problems = new Problems();
  const minutes = rows.map((row) => Date.parse(`${cellAt(row, 0).replace(' ', 'T')}Z`) / 60_000);
  const step = minutes[1] - minutes[0];
  if (!(step > 0) || minutes.some((minute, at) => minute !== minutes[0] + at * step))
    throw new InputError({ file, cause: 'Its steps are not even.', cure: 'Give a row for each step.' });
  const series = new Map(
    headings.slice(1).map((name, at) => [
      name,
      Float64Array.from(rows, (row) => {
        const value = parseNumber(cellAt(row, at + 1), '.');
        if (Number.isNaN(value))
          problems.add({ file, place: table.placeOf(row, at + 1), ...whyNotNumber(cellAt(row, at + 1), '.', true) });
        return value;
      }),
    ]),
  );
  problems.throwIfAny();
  const demand = series.get('demand') as Float64Array;
  series.delete('demand');
  return { stepHours: step / 60, times: rows.map((row) => cellAt(row, 0)), demand, profiles: series };
}

export const hoursTable = ({ file, headings, rows }: HeadedTable): ScenarioTable => ({
  file,
  header: headings,
  rows: rows.map(({ cells }) => cells),
});

import { type ReactElement, useEffect, useState } from 'react';
import type { FileColumns, FileReading } from '../../../../portfolio/read';
import { LAYOUTS, type Layout } from '../../../../portfolio/read/data';
import { EVERY_FILE, type Overrides } from '../../../../portfolio/read/overrides';
import { type Options, optionsOf, Select } from '../../../controls/choices';
import { GuessSelect, TableCorrections } from '../../../controls/TableCorrections';
import { columnsIn, source } from '../../state/source';
import type { Data } from '../../state/work';

const DATE_ORDERS = { 'day-first': 'Day first', 'month-first': 'Month first', 'year-first': 'Year first' };

const LAYOUT_NAMES: Record<Layout, string> = {
  wide: 'Asset columns',
  single: 'One asset',
  long: 'Asset and date rows',
  fields: 'Fields by asset',
  across: 'Asset rows',
};

/** Why the guesses that change the numbers most were made. */
function reasonsFor({ kind, unit, layout, priceColumn, evidence }: FileReading): string {
  return [
    `Read as ${kind}, because ${evidence.kind}.`,
    unit && `The unit is ${unit}, because ${evidence.unit}.`,
    `The layout is ${LAYOUTS[layout]}, because ${evidence.layout}.`,
    priceColumn && `Column ${priceColumn} is used, because ${evidence.priceColumn}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

interface Props {
  data: Data;
  /** Where the corrected data goes. */
  slot: string;
  /** What was understood. There is none when the files were refused. */
  readings?: FileReading[];
}

/** Shows each guess about the files, and reads them again when one is corrected. */
export function Corrections({ data, slot, readings }: Props): ReactElement {
  const [found, setFound] = useState<FileColumns[]>([]);
  const [chosen, setChosen] = useState<string>();
  useEffect(() => {
    // A file with no table at all has no columns to offer; its refusal is already on the page.
    if (!readings) columnsIn(data).then(setFound, () => setFound([]));
  }, [data, readings]);

  const files = readings ?? found;
  const names: Options<string> = files.map(({ file }) => [file, file]);
  const file =
    chosen === EVERY_FILE ? chosen : ((files.find((one) => one.file === chosen) ?? files[0])?.file ?? EVERY_FILE);
  const reading = readings?.find((one) => one.file === file);
  const guess: Partial<FileReading> = reading ?? {};
  const set: Overrides = Object.hasOwn(data.overrides, file) ? data.overrides[file] : {};
  const columns: Options<string> = [...new Set((files.find((one) => one.file === file) ?? files[0])?.columns)].map(
    (name) => [name, name],
  );
  const sheets: Options<string> = [...new Set(files.flatMap(({ sheet }) => sheet ?? []))].map((name) => [name, name]);
  const correct = (change: Overrides, key = file): void => {
    const overrides = { ...data.overrides, [key]: { ...(key === file ? set : data.overrides[key]), ...change } };
    void source.propose(slot, async () => ({ ...data, overrides }));
  };
  const field = (label: string, key: keyof Overrides, options: Options<string>): ReactElement => (
    <GuessSelect
      label={label}
      options={options}
      guess={key === 'layout' && reading ? LAYOUT_NAMES[reading.layout] : guess[key]}
      value={set[key]}
      onChange={(value) => correct({ [key]: value })}
    />
  );
  return (
    <div className="corrections no-report">
      {files.length > 1 && (
        <Select
          label="File to correct"
          value={file}
          options={[...names, [EVERY_FILE, 'Every price file']]}
          onChange={setChosen}
        />
      )}
      {sheets.length > 0 && (
        <Select
          label="Workbook sheet"
          value={data.overrides[EVERY_FILE]?.sheet ?? ''}
          options={[['', 'Every sheet'], ...sheets]}
          onChange={(sheet) => correct({ sheet: sheet || undefined }, EVERY_FILE)}
        />
      )}
      {field('The numbers are', 'kind', optionsOf({ prices: 'Prices', returns: 'Returns' }))}
      {guess.kind !== 'prices' &&
        field('Returns are written as', 'unit', optionsOf({ fraction: 'Fractions: 0.015', percent: 'Percent: 1.5' }))}
      {field('Layout', 'layout', optionsOf({ wide: LAYOUT_NAMES.wide, single: LAYOUT_NAMES.single }))}
      {field('Date column', 'dateColumn', columns)}
      {field('Date order', 'dateOrder', optionsOf(DATE_ORDERS))}
      {field('Price column', 'priceColumn', columns)}
      {field('Asset name column', 'nameColumn', columns)}
      <TableCorrections guess={guess} value={set} onChange={correct} />
      {reading && <p className="hint">{reasonsFor(reading)}</p>}
    </div>
  );
}

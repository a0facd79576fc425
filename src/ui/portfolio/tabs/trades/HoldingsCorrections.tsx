import { type ReactElement, useEffect, useState } from 'react';
import type { FileChoices } from '../../../../portfolio/read/holdings';
import { type HoldingsOverrides, type HoldingsRole, NO_COLUMN } from '../../../../portfolio/read/holdings/overrides';
import type { HoldingsReading } from '../../../../portfolio/read/holdings/reading';
import { Check, type Options } from '../../../controls/choices';
import { GuessSelect, TableCorrections } from '../../../controls/TableCorrections';
import { choicesIn, source } from '../../state/source';
import type { Data } from '../../state/work';

const COLUMN_LABELS = {
  holdings: { asset: 'Asset column', shares: 'Shares column', price: 'Price column', weight: 'Weight column' },
  limits: { asset: 'Asset column', group: 'Group column', min: 'Minimum column', max: 'Maximum column' },
};

type SmallFile = keyof typeof COLUMN_LABELS;

const asOptions = (names: string[]): Options<string> => names.map((name) => [name, name]);

interface Props {
  kind: SmallFile;
  data: Data;
  /** Where the corrected data goes. */
  slot: string;
  /** What was understood of the holdings. There is none when the file was refused. */
  reading?: HoldingsReading;
}

/** Corrects the guesses about the holdings file or the limits file, and reads it again. */
export function HoldingsCorrections({ kind, data, slot, reading }: Props): ReactElement {
  const file = data[`${kind}File`];
  const stored: HoldingsOverrides | undefined = data[`${kind}Overrides`];
  const names = source.useStore((state) => state.loaded?.value.names);
  const [{ sheets, tables, columns }, setChoices] = useState<FileChoices>({ sheets: [], tables: [], columns: [] });
  useEffect(() => {
    // A file that cannot be opened has nothing to offer; its refusal is already on the page.
    if (file) choicesIn(file, names ?? [], stored ?? {}).then(setChoices, () => {});
  }, [file, names, stored]);

  const set = stored ?? {};
  const isHoldings = kind === 'holdings';
  const correct = (change: HoldingsOverrides): void =>
    void source.propose(slot, async () => ({ ...data, [`${kind}Overrides`]: { ...set, ...change } }));
  return (
    <div className="corrections no-report">
      {sheets.length > 1 && (
        <GuessSelect
          label="Workbook sheet"
          options={asOptions(sheets)}
          value={set.sheet}
          onChange={(sheet) => correct({ sheet, table: undefined, columns: undefined })}
        />
      )}
      {isHoldings && (tables.length > 1 || set.table !== undefined || !reading) && (
        <GuessSelect
          label="Table of positions"
          options={tables.map((words, index) => [String(index + 1), words])}
          guess={reading?.table?.value}
          value={set.table?.toString()}
          onChange={(table) => correct({ table: table ? Number(table) : undefined, columns: undefined })}
        />
      )}
      {Object.entries(COLUMN_LABELS[kind]).map(([role, label]) => (
        <GuessSelect
          key={role}
          label={label}
          options={[...asOptions(columns), ...(isHoldings && role !== 'asset' ? [[NO_COLUMN, 'None'] as const] : [])]}
          guess={reading?.columns[role as HoldingsRole]?.value}
          value={set.columns?.[role]}
          onChange={(column) => correct({ columns: { ...set.columns, [role]: column } })}
        />
      ))}
      <TableCorrections guess={reading} value={set} onChange={correct} />
      {isHoldings && (set.addRepeats || !reading || reading.leftOut.length > 0) && (
        <Check checked={set.addRepeats ?? false} onChange={(on) => correct({ addRepeats: on || undefined })}>
          Add up all rows of an asset
        </Check>
      )}
    </div>
  );
}

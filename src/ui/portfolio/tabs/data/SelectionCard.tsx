import { type ReactElement, useId, useState } from 'react';
import { type Frequency, PERIODS_PER_YEAR } from '../../../../portfolio/history';
import { DEFAULT_MIN_HISTORY, FEWEST_RETURNS } from '../../../../portfolio/read/data';
import { Card } from '../../../charts/Card';
import { Check, type Options, Select } from '../../../controls/choices';
import { NumberField } from '../../../controls/NumberField';
import { whole } from '../../../format';
import { type LoadedData, source } from '../../state/source';
import type { Data } from '../../state/work';

const MOST_LISTED = 500;

function DateField({
  label,
  value,
  onChange,
}: {
  label: string;
  value?: string;
  onChange: (value?: string) => void;
}): ReactElement {
  const id = useId();
  return (
    <div className="field select">
      <label htmlFor={id}>{label}</label>
      <input id={id} type="date" value={value ?? ''} onChange={({ target }) => onChange(target.value || undefined)} />
    </div>
  );
}

/** Chooses the assets, the dates, the frequency and the market. Nothing is refitted until Apply. */
export function SelectionCard({ loaded: { data, value } }: { loaded: LoadedData }): ReactElement {
  const [draft, setDraft] = useState(data.selection);
  const [search, setSearch] = useState('');
  const change = (part: Data['selection']): void => setDraft({ ...draft, ...part });
  const excluded = new Set(draft.exclude);
  const assets = value.names.filter((name) => name !== draft.market);
  const listed = assets.filter((name) => name.toLowerCase().includes(search.toLowerCase()));
  const include = (names: string[], on: boolean): void => {
    const changed = new Set(names);
    change({ exclude: assets.filter((name) => (changed.has(name) ? !on : excluded.has(name))) });
  };
  const finest = PERIODS_PER_YEAR[value.summary.frequency ?? 'daily'];
  const coarser: Options<string> = Object.entries(PERIODS_PER_YEAR).flatMap(([name, perYear]) =>
    perYear < finest ? [[name, `Compounded to ${name}`] as const] : [],
  );
  return (
    <div className="no-report">
      <Card title={value.history ? 'Assets, dates and market' : 'Assets'}>
        {value.history && (
          <div className="corrections">
            <Select
              label="Market series"
              value={draft.market ?? ''}
              options={[['', 'An index of the assets'], ...value.names.map((name) => [name, name] as const)]}
              onChange={(market) =>
                change({ market: market || undefined, exclude: draft.exclude?.filter((name) => name !== market) })
              }
            />
            {!draft.market && value.summary.kind === 'prices' && (
              <Select
                label="Index weights"
                value={draft.index ?? 'price'}
                options={[
                  ['price', 'By share price'],
                  ['equal', 'Equal'],
                ]}
                onChange={(index) => change({ index })}
              />
            )}
            <Select
              label="Histories"
              value={draft.histories ?? 'shared'}
              options={[
                ['shared', 'The dates that all share'],
                ['own', "Each asset's own"],
              ]}
              onChange={(histories) => change({ histories })}
            />
            {draft.histories === 'own' && (
              <NumberField
                label="Shortest history"
                unit="returns"
                whole
                min={FEWEST_RETURNS}
                max={100_000}
                value={draft.minHistory ?? DEFAULT_MIN_HISTORY}
                onChange={(minHistory) => change({ minHistory })}
              />
            )}
            <DateField label="From" value={draft.from} onChange={(from) => change({ from })} />
            <DateField label="To" value={draft.to} onChange={(to) => change({ to })} />
            <Select
              label="Frequency"
              value={draft.frequency ?? ''}
              options={[['', `As read, ${value.summary.frequency}`], ...coarser]}
              onChange={(frequency) => change({ frequency: (frequency || undefined) as Frequency | undefined })}
            />
          </div>
        )}
        <div className="actions">
          <input
            type="search"
            aria-label="Find an asset"
            placeholder="Find an asset"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          <button type="button" onClick={() => include(listed, true)}>
            All
          </button>
          <button type="button" onClick={() => include(listed, false)}>
            None
          </button>
          <span className="hint">
            {whole(assets.filter((name) => !excluded.has(name)).length)} of {whole(assets.length)} chosen
            {listed.length > MOST_LISTED && `; the first ${MOST_LISTED} are listed`}
          </span>
        </div>
        <div className="checks">
          {listed.slice(0, MOST_LISTED).map((name) => (
            <Check key={name} checked={!excluded.has(name)} onChange={(on) => include([name], on)}>
              {name}
            </Check>
          ))}
        </div>
        <div className="actions">
          <button
            type="button"
            className="primary"
            disabled={draft === data.selection}
            onClick={() => source.amend({ selection: draft })}
          >
            Apply
          </button>
        </div>
      </Card>
    </div>
  );
}

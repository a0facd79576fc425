import { type ReactElement, useEffect, useId, useState } from 'react';
import type { FileKind, FileSurvey, ReadOverrides } from '../../../energy/read';
import type { HeadingSurvey } from '../../../energy/read/survey';
import { TABLE_NAMES, TABLES } from '../../../energy/schema/tables';
import type { ColumnChoice } from '../../../tables/unit-headings';
import { type Options, Select } from '../../controls/choices';
import { survey } from '../state/source';

const KINDS: Options<FileKind | ''> = [
  ['', 'Not recognised'],
  ...TABLE_NAMES.map((name): [FileKind, string] => [name, TABLES[name].title]),
  ['hours', 'Hours'],
  ['parameters', 'Parameters: long, or years across'],
  ['ignore', 'Leave this file out'],
];

interface HeadingProps {
  found: HeadingSurvey;
  choice?: ColumnChoice;
  onChange: (column: string, unit?: string) => void;
}

function HeadingRow({ found, choice, onChange }: HeadingProps): ReactElement {
  const id = useId();
  const column = choice?.column ?? found.column ?? '';
  return (
    <div className="column-choice">
      <Select
        label={found.heading}
        value={column}
        options={[['', 'Not known'], ...found.options, ['ignore', 'Leave it out']]}
        hint={found.sample.join(', ')}
        onChange={(chosen) => onChange(chosen, choice?.unit)}
      />
      {found.takesUnit && (
        <div className="field select">
          <label htmlFor={id}>Unit</label>
          <input
            id={id}
            aria-label={`Unit of ${found.heading}`}
            placeholder={found.unit ?? 'As named'}
            value={choice?.unit ?? ''}
            onChange={(event) => onChange(column, event.target.value || undefined)}
          />
        </div>
      )}
    </div>
  );
}

interface FileProps {
  found: FileSurvey;
  value: ReadOverrides;
  onChange: (value: ReadOverrides) => void;
}

function FileChoices({ found: { file, kind, headings }, value, onChange }: FileProps): ReactElement {
  const { tables = [], columns = [] } = value;
  function chooseKind(chosen: FileKind | ''): void {
    const others = tables.filter((choice) => choice.file !== file);
    // The columns of one table mean nothing in another.
    const kept = columns.filter((choice) => choice.file !== file);
    onChange({ ...value, tables: chosen ? [...others, { file, kind: chosen }] : others, columns: kept });
  }
  function chooseColumn(heading: string, column: string, unit?: string): void {
    const others = columns.filter((choice) => choice.file !== file || choice.heading !== heading);
    onChange({ ...value, columns: column ? [...others, { file, heading, column, unit }] : others });
  }
  return (
    <fieldset className="file-choices">
      <legend>{file}</legend>
      <Select label="This table holds" value={kind ?? ''} options={KINDS} onChange={chooseKind} />
      {kind ? (
        [...new Map(headings.map((one) => [one.heading, one]))].map(([heading, one]) => (
          <HeadingRow
            key={heading}
            found={one}
            choice={columns.find((choice) => choice.file === file && choice.heading === heading)}
            onChange={(column, unit) => chooseColumn(heading, column, unit)}
          />
        ))
      ) : (
        <p className="hint">Its headings: {headings.map(({ heading }) => heading).join(', ')}</p>
      )}
    </fieldset>
  );
}

const hasUnknowns = ({ kind, headings }: FileSurvey): boolean => !kind || headings.some(({ column }) => !column);

interface Props {
  files: File[];
  overrides: ReadOverrides;
  /** Stays hidden when every heading was understood without help. */
  onlyIfNeeded?: boolean;
  onRead: (overrides: ReadOverrides) => void;
}

/** Lets the user say which table each file is, which column each heading is, and in what unit. */
export function ColumnChooser({ files, overrides, onlyIfNeeded, onRead }: Props): ReactElement | null {
  const [draft, setDraft] = useState(overrides);
  const [found, setFound] = useState<FileSurvey[]>([]);
  useEffect(() => setDraft(overrides), [overrides]);
  useEffect(() => {
    let isCurrent = true;
    const show = (surveys: FileSurvey[]): void => {
      if (isCurrent) setFound(surveys);
    };
    // Files that cannot be opened have no headings to offer, and the refusal already says why.
    survey(files, draft).then(show, () => show([]));
    return () => {
      isCurrent = false;
    };
  }, [files, draft]);

  const isNeeded = found.some(hasUnknowns) || Boolean(draft.tables?.length || draft.columns?.length);
  if (found.length === 0 || (onlyIfNeeded && !isNeeded)) return null;
  return (
    <details className="corrections-fold">
      <summary>Say which column is which</summary>
      {found.map((one) => (
        <FileChoices key={one.file} found={one} value={draft} onChange={setDraft} />
      ))}
      <button type="button" onClick={() => onRead(draft)}>
        Read the files again
      </button>
    </details>
  );
}

import type { ReactElement } from 'react';
import { type DecimalMark, ENCODINGS, type Separator, type TableOverrides } from '../../tables/overrides';
import { type Options, optionsOf, Select } from './choices';

const SEPARATORS: Record<Separator, string> = { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar', ' ': 'Space' };
const DECIMALS: Record<DecimalMark, string> = { '.': 'Point: 1.5', ',': 'Comma: 1,5' };

interface GuessProps {
  label: string;
  options: Options<string>;
  /** What was understood. */
  guess?: string;
  /** The correction, if there is one. */
  value?: string;
  onChange: (value: string | undefined) => void;
}

export function GuessSelect({ label, options, guess, value, onChange }: GuessProps): ReactElement {
  const guessed = options.find(([option]) => option === guess)?.[1] ?? guess;
  const automatic = value === undefined && guessed ? `${guessed} (guessed)` : 'Automatic';
  return (
    <Select
      label={label}
      value={value ?? ''}
      options={[['', automatic], ...options]}
      onChange={(chosen) => onChange(chosen || undefined)}
    />
  );
}

interface Props {
  guess?: TableOverrides;
  value: TableOverrides;
  onChange: (change: TableOverrides) => void;
}

/** The guesses that reading any table needs. */
export function TableCorrections({ guess = {}, value, onChange }: Props): ReactElement {
  const field = (label: string, key: keyof TableOverrides, options: Options<string>): ReactElement => (
    <GuessSelect
      label={label}
      options={options}
      guess={guess[key]}
      value={value[key]}
      onChange={(chosen) => onChange({ [key]: chosen })}
    />
  );
  return (
    <>
      {field('Decimal mark', 'decimal', optionsOf(DECIMALS))}
      {field('Separator', 'separator', optionsOf(SEPARATORS))}
      {field(
        'Encoding',
        'encoding',
        ENCODINGS.map((name) => [name, name]),
      )}
    </>
  );
}

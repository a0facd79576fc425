import { type ReactElement, useId, useState } from 'react';
import { shortNumber } from '../format';

export interface NumberFieldProps {
  label: string;
  value: number | undefined;
  onChange: (value: number) => void;
  /** Makes the field optional: called when it is emptied. */
  onClear?: () => void;
  min: number;
  max: number;
  whole?: boolean;
  /** With `%` the value is a fraction and is shown a hundred times larger. */
  unit?: string;
  placeholder?: string;
  hint?: string;
}

const tidy = (value: number): number => Number(value.toPrecision(12));

/** "10,000" is ten thousand, and "0,015" a decimal comma. */
function parse(text: string): number {
  const bare = text.replace(/[\s%]/g, '').replace('−', '-');
  const grouped = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(bare);
  return bare === '' ? Number.NaN : Number(grouped ? bare.replaceAll(',', '') : bare.replace(',', '.'));
}

/** Takes its value on Enter or on leaving, so that a half-typed number starts no solve. */
export function NumberField({
  label,
  value,
  onChange,
  onClear,
  min,
  max,
  whole,
  unit,
  placeholder,
  hint,
}: NumberFieldProps): ReactElement {
  const id = useId();
  const scale = unit === '%' ? 100 : 1;
  const [draft, setDraft] = useState<{ text: string; of: number | undefined; refused?: boolean }>();
  const typed = draft?.of === value ? draft : undefined;

  function commit(): void {
    if (!typed) return;
    const number = tidy(parse(typed.text) / scale);
    if (onClear && typed.text.trim() === '') onClear();
    else if (number >= min && number <= max && (!whole || Number.isInteger(number))) onChange(number);
    else {
      setDraft({ ...typed, refused: true });
      return;
    }
    setDraft(undefined);
  }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <span className="number">
        <input
          id={id}
          inputMode={min < 0 ? 'text' : 'decimal'}
          autoComplete="off"
          placeholder={placeholder}
          value={typed?.text ?? (value === undefined ? '' : String(tidy(value * scale)))}
          aria-invalid={typed?.refused}
          aria-describedby={typed?.refused || hint ? `${id}-help` : undefined}
          onChange={(event) => setDraft({ text: event.target.value, of: value })}
          onBlur={commit}
          onKeyDown={({ key }) => {
            if (key === 'Enter') commit();
            if (key === 'Escape') setDraft(undefined);
          }}
        />
        {unit && <span className="unit">{unit}</span>}
      </span>
      {typed?.refused ? (
        <p id={`${id}-help`} className="hint refused" role="alert">
          Give a {whole && 'whole '}number from {shortNumber(min * scale)} to {shortNumber(max * scale)}.
        </p>
      ) : (
        hint && (
          <p id={`${id}-help`} className="hint">
            {hint}
          </p>
        )
      )}
    </div>
  );
}

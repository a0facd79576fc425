import { type ReactElement, type ReactNode, useId } from 'react';

export type Options<Value extends string> = readonly (readonly [value: Value, label: string])[];

interface Props<Value extends string> {
  label: string;
  value: Value;
  options: Options<Value>;
  onChange: (value: Value) => void;
}

export const optionsOf = <Value extends string>(labels: Record<Value, string>): Options<Value> =>
  Object.entries(labels) as [Value, string][];

export function Select<Value extends string>({
  label,
  value,
  options,
  onChange,
  hint,
}: Props<Value> & { hint?: string }): ReactElement {
  const id = useId();
  return (
    <div className="field select">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {options.map(([option, words]) => (
          <option key={option} value={option}>
            {words}
          </option>
        ))}
      </select>
      {hint && <p className="hint">{hint}</p>}
    </div>
  );
}

/** A few choices side by side. */
export function Segmented<Value extends string>({ label, value, options, onChange }: Props<Value>): ReactElement {
  const name = useId();
  return (
    <fieldset className="segmented">
      <legend>{label}</legend>
      <div>
        {options.map(([option, words]) => (
          <label key={option}>
            <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
            <span>{words}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** A switch with a line on what the chosen side means. */
export function ExplainedSwitch<Value extends string>({
  lines,
  ...props
}: Props<Value> & { lines: Record<Value, string> }): ReactElement {
  return (
    <div className="slot">
      <Segmented {...props} />
      <p className="hint">{lines[props.value]}</p>
    </div>
  );
}

interface CheckProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}

export function Check({ checked, onChange, children }: CheckProps): ReactElement {
  return (
    <label className="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      <span>{children}</span>
    </label>
  );
}

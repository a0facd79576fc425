import { bisectCenter } from 'd3-array';
import type { ReactElement, ReactNode } from 'react';
import type { Format } from '../format';
import { NumberField, type NumberFieldProps } from './NumberField';

interface Props extends Omit<NumberFieldProps, 'value' | 'hint'> {
  value: number;
  /** The values that the handle can take, ascending. The number field takes any value between `min` and `max`. */
  stops: number[];
  format: Format;
  /** A value to point out on the track. */
  mark?: { value: number; label: string };
  children?: ReactNode;
}

export function Slider({ stops, format, mark, children, ...field }: Props): ReactElement {
  return (
    <div className="slider">
      <NumberField {...field} />
      <input
        type="range"
        aria-label={field.label}
        aria-valuetext={format(field.value)}
        min={0}
        max={stops.length - 1}
        value={bisectCenter(stops, field.value)}
        onChange={(event) => field.onChange(stops[event.target.valueAsNumber])}
      />
      {mark && (
        <div className="slider-marks">
          <span
            role="img"
            aria-label={mark.label}
            style={{ left: `${(100 * bisectCenter(stops, mark.value)) / (stops.length - 1)}%` }}
          />
        </div>
      )}
      {children && <p className="hint">{children}</p>}
    </div>
  );
}

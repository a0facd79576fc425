import { bisectLeft, max, ticks } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { shortNumber } from '../format';
import { COLOUR } from './palette';

export interface Shade {
  label: string;
  colour: string;
}

export interface Shading {
  shades: Shade[];
  /** The index of a value's shade. */
  shadeOf: (value: number) => number;
}

const BANDS = 6;

/** Even bands from zero, pale to dark, so that they read without colour. `apart` is a value off that scale. */
export function shadingOf(values: number[], ramp: string[], apart?: Shade & { value: number }): Shading {
  const ordinary = values.filter((value) => value !== apart?.value);
  const highest = max(ordinary) ?? 0;
  const floors = highest > 0 ? ticks(0, highest, BANDS).filter((floor) => floor < highest * (1 - 1e-6)) : [];
  const tops = floors.map((_, k) => floors[k + 1] ?? Number(highest.toPrecision(3)));
  const colourAt = scaleLinear<string>(
    ramp.map((_, k) => k / (ramp.length - 1)),
    ramp,
  );
  const shades = [
    { label: ordinary.some((value) => value < 0) ? '0 or less' : '0', colour: COLOUR.line },
    ...tops.map((top, k) => ({
      label: `up to ${shortNumber(top)}`,
      colour: colourAt((k + 1) / floors.length),
    })),
  ];
  if (apart && ordinary.length < values.length) shades.push(apart);
  return { shades, shadeOf: (value) => (value === apart?.value ? shades.length - 1 : bisectLeft(floors, value)) };
}

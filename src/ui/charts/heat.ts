import { bisectLeft, max, ticks } from 'd3-array';
import { rgb } from 'd3-color';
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

/**
 * Even bands from zero, which read without colour: pale to dark on a light page, and the reverse on a dark one.
 * `apart` is a value off that scale.
 */
export function shadingOf(values: number[], ramp: string[], apart?: Shade & { value: number }): Shading {
  const ordinary = values.filter((value) => value !== apart?.value);
  const highest = max(ordinary) ?? 0;
  const floors = highest > 0 ? ticks(0, highest, BANDS).filter((floor) => floor < highest * (1 - 1e-6)) : [];
  const tops = floors.map((_, k) => floors[k + 1] ?? Number(highest.toPrecision(3)));
  const colourAt = scaleLinear<string>(
    ramp.map((_, k) => k / (ramp.length - 1)),
    ramp,
  );
  const themed = (share: number): string =>
    `light-dark(${rgb(colourAt(share)).formatHex()}, ${rgb(colourAt(1 - share)).formatHex()})`;
  const shades = [
    { label: ordinary.some((value) => value < 0) ? '0 or less' : '0', colour: COLOUR.line },
    ...tops.map((top, k) => ({
      label: `up to ${shortNumber(top)}`,
      colour: themed((k + 1) / floors.length),
    })),
  ];
  if (apart && ordinary.length < values.length) shades.push(apart);
  return { shades, shadeOf: (value) => (value === apart?.value ? shades.length - 1 : bisectLeft(floors, value)) };
}

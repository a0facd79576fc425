import { sum } from 'd3-array';
import { hsl, rgb } from 'd3-color';
import { recordOf } from '../../energy/record';
import { type Group, type Unit as ResultUnit, resultUnits, type Units } from '../../energy/report';
import type { Scenario } from '../../energy/scenario';
import type { Axis } from '../charts/axes';
import { COLOUR, category } from '../charts/palette';
import { shortNumber, whole } from '../format';

/** The usual colours of the trade. The first match counts. */
const USUAL: [RegExp, string][] = [
  [/pump/i, '#9ec5f5'],
  [/batter|^(energy )?stor(e|age)|\bbess\b/i, '#c2459b'],
  [/solar.*thermal|\bcsp\b/i, '#e08214'],
  [/solar|\bpv\b/i, '#f2c230'],
  [/offshore/i, '#1b8a8f'],
  [/wind/i, '#7fcdbb'],
  [/hydro(?!gen)/i, '#2b6cc4'],
  [/geothermal/i, '#a33b4f'],
  [/bio|waste|wood/i, '#4c8c2b'],
  [/nuclear/i, '#8e63c7'],
  [/fuel cell|hydrogen/i, '#e48bc0'],
  [/coal|lignite/i, '#55504c'],
  [/oil|petrol|diesel/i, '#7a4a21'],
  [/gas.*steam/i, '#d9bfa0'],
  [/gas.*(combustion|turbine|peak)/i, '#6f7b8a'],
  [/gas/i, '#b08968'],
];

export const IMPORTS_COLOUR = '#b9c2cc';
export const UNSERVED_COLOUR = '#e0182d';
export const SPILL_COLOUR = '#f7e7b4';
export const CO2_COLOUR = '#a08c7d';

/** Towards white for a positive `amount`, towards black for a negative one. */
export function tint(hex: string, amount: number): string {
  const { r, g, b } = rgb(hex);
  const [red, green, blue] = [r, g, b].map((value) => value + (amount > 0 ? 255 - value : value) * amount);
  return rgb(red, green, blue).formatHex();
}

const SHADES = [0, -0.3, 0.4, -0.5, 0.62, -0.15, 0.2];

/** Irrational steps in hue and lightness never repeat, and keep neighbours apart. */
function variant(hex: string, index: number): string {
  const { h, s } = hsl(hex);
  const spread = (step: number): number => ((0.5 + index * step) % 1) - 0.5;
  return hsl(h + 24 * spread(0.7549), 0.85 * s, 0.52 + 0.5 * spread(0.382)).formatHex();
}

type Named = Pick<Group, 'label' | 'family' | 'existing'>;

/** A family keeps its colour in every chart; its old plant is paler, and its technologies are shades of it. */
export function colourOf({ families, technologies }: Scenario, { label, family, existing }: Named): string {
  const usual = (name: string): number => USUAL.findIndex(([pattern]) => pattern.test(name));
  const alike = families.filter(({ name }) => usual(name) === usual(family)).findIndex(({ name }) => name === family);
  const place = Math.max(0, alike);
  const [base, shade] =
    usual(family) < 0 ? [category(place), 0] : [USUAL[usual(family)][1], SHADES[place % SHADES.length]];
  if (label === family) return tint(base, shade);
  const member = technologies.filter((one) => one.family === family).findIndex(({ name }) => name === label);
  return member >= 0 ? variant(base, member) : tint(base, existing ? 0.5 : shade);
}

export interface Coloured {
  label: string;
  colour: string;
  values: number[];
}

/** Keeps a legend readable: past `most` layers, the smallest are joined. */
export function joinSmallest(layers: Coloured[], most: number): Coloured[] {
  if (layers.length <= most) return layers;
  const small = new Set(layers.toSorted((a, b) => sum(b.values) - sum(a.values)).slice(most - 1));
  const values = layers[0].values.map((_, t) => sum(small, (layer) => layer.values[t]));
  return [
    ...layers.filter((layer) => !small.has(layer)),
    { label: `${small.size} smaller groups`, colour: COLOUR.muted, values },
  ];
}

export interface Unit extends ResultUnit {
  axis: (what: string) => Axis;
}

/** The scenario's units, each ready to label an axis or a column. */
export function unitsFor(scenario: Scenario): Record<keyof Units, Unit> {
  const units = resultUnits(scenario);
  return recordOf(Object.keys(units) as (keyof Units)[], (kind) => {
    const unit = units[kind];
    return { ...unit, axis: (what: string) => ({ label: unit.heading(what), format: unit.format, tick: shortNumber }) };
  });
}

export const YEAR_AXIS: Axis = { label: 'Year', format: String, whole: true };

export const GAMMA_AXIS: Axis = { label: 'Protection, Γ (%)', format: whole, whole: true };

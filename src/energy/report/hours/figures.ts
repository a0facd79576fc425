import { greatest, sum } from 'd3-array';
import { format } from 'd3-format';
import { shortageOf } from '../../hours/dispatch';
import { HOURS_PER_YEAR, shapesOf } from '../../hours/shapes';
import { co2TonnesPerMwh } from '../../model/fleets';
import type { Plan } from '../../plan';
import { type HourlyScenario, hasEmissions, isStore, type Scenario } from '../../scenario';
import type { Balance } from '../balance';
import { resultUnits } from '../units';
import { amount, type YearColumn } from '../year-table';
import { dispatched } from './dispatched';
import { type DispatchedYear, storageMwh } from './supply';

/** What the hours of one year add up to. */
export interface HourFigures {
  year: number;
  spilledMwh: number;
  unservedMwh: number;
  /** Of the year's 8,760: those in which any demand goes unserved. */
  shortHours: number;
  /** What all stores give over what they can hold; `null` without stores. */
  cycles: number | null;
  co2Tonnes: number;
}

export function figuresOf(year: DispatchedYear): HourFigures {
  const { scenario, t } = year;
  const { importsMw, spilledMw, plant } = year.dispatch;
  const { weight } = shapesOf(scenario.hours);
  const givenMwh = (mw: Float64Array): number => weight * sum(mw, (value) => Math.max(0, value));
  const stores = plant.filter(({ levelMwh }) => levelMwh);
  const roomMwh = sum(stores, ({ technology }) => storageMwh(year, technology));
  const emitters = plant.filter(({ technology }) => co2TonnesPerMwh(scenario.technologies[technology]) > 0);
  const ownTonnes = sum(
    emitters,
    ({ technology, mw }) => co2TonnesPerMwh(scenario.technologies[technology]) * givenMwh(mw),
  );
  return {
    year: scenario.years[t].year,
    spilledMwh: givenMwh(spilledMw),
    ...shortageOf(year.dispatch),
    cycles: roomMwh > 0 ? sum(stores, ({ mw }) => givenMwh(mw)) / roomMwh : null,
    co2Tonnes: ownTonnes + givenMwh(importsMw) * scenario.years[t].importCo2TonnesPerMwh,
  };
}

export const hourFigures = (scenario: HourlyScenario, plan: Plan, balance: Balance): HourFigures[] =>
  scenario.years.map((_, t) => figuresOf(dispatched({ scenario, plan, t }, balance)));

/** The year with the most short hours, if any has some. Of equals, the one that loses the most energy. */
export const shortestYear = (years: HourFigures[]): HourFigures | undefined =>
  greatest(
    years.filter(({ shortHours }) => shortHours > 0),
    (a, b) => a.shortHours - b.shortHours || a.unservedMwh - b.unservedMwh,
  );

/** A step of a long table is a fraction of an hour a year, which must not read as none. */
export const hoursText = (hours: number): string => format(hours > 0 && hours < 10 ? '.2~r' : ',.0f')(hours);

/** Cycles and emissions are there only where the scenario has stores, or says what anything emits. */
export function hourColumns(scenario: Scenario): Partial<Record<keyof HourFigures, YearColumn<HourFigures>>> {
  const { energy, hourly, co2 } = resultUnits(scenario);
  const cycles: YearColumn<HourFigures> = {
    label: 'Full cycles of the stores',
    format: format(',.1f'),
    value: (year) => year.cycles,
  };
  return {
    spilledMwh: amount('Spilled', energy, 'spilledMwh'),
    unservedMwh: amount('Unserved', hourly, 'unservedMwh'),
    shortHours: { label: 'Short hours', format: hoursText, value: (year) => year.shortHours },
    ...(scenario.technologies.some(isStore) && { cycles }),
    ...(hasEmissions(scenario) && { co2Tonnes: amount('CO2', co2, 'co2Tonnes') }),
  };
}

/** Such as "is short in 120 of the 17,520 hours from 2030 to 2031, most of all in 2031: 100 of its 8,760". */
export function shortageWords(years: HourFigures[]): string {
  const span = years.length > 1 ? `from ${years[0].year} to ${years.at(-1)?.year}` : `of ${years[0].year}`;
  const all = `${hoursText(HOURS_PER_YEAR * years.length)} hours ${span}`;
  const worst = shortestYear(years);
  if (!worst) return `serves all ${all}`;
  const most = years.length > 1 ? `, most of all in ${worst.year}: ${hoursText(worst.shortHours)} of its 8,760` : '';
  return `is short in ${hoursText(sum(years, ({ shortHours }) => shortHours))} of the ${all}${most}`;
}

export const FLAT_OUT_WORDS =
  'It runs at the demand that it covers, with every plant at its availability, imports at their limit in MW, and stores kept for shortages.';

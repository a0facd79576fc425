import { format } from 'd3-format';
import { hasEmissions, hasHours, type Scenario } from '../scenario';
import { offersCertificates } from './present';
import { resultUnits, type Unit } from './units';
import type { YearSummary } from './years';

export interface YearColumn<Row = YearSummary> {
  label: string;
  format: (value: number) => string;
  value: (year: Row) => number | null;
}

export function amount<Field extends string>(
  what: string,
  unit: Unit,
  field: Field,
): YearColumn<Record<Field, number | null>> {
  const value = (year: Record<Field, number | null>): number | null =>
    year[field] === null ? null : unit.of(year[field]);
  return { label: unit.heading(what), format: unit.format, value };
}

const share = (label: string, value: YearColumn['value']): YearColumn => ({ label, format: format(',.1%'), value });

export const YEAR_COLUMN: YearColumn<{ year: number }> = { label: 'Year', format: String, value: ({ year }) => year };

/** Supply against demand. */
export function supplyColumns(scenario: Scenario): YearColumn[] {
  const { energy, hourly } = resultUnits(scenario);
  const remainder = hasHours(scenario)
    ? [amount('Spilled or lost in stores', energy, 'surplusMwh'), amount('Unserved', hourly, 'unservedMwh')]
    : [amount('Surplus', energy, 'surplusMwh')];
  return [
    amount('Forecast demand', energy, 'demandMwh'),
    amount('Demand covered', energy, 'protectedDemandMwh'),
    amount('Generation', energy, 'generationMwh'),
    amount('Imports', energy, 'importsMwh'),
    ...remainder,
  ];
}

/** Table 3.8, with certificates and emissions where the scenario has them. */
export function targetColumns(scenario: Scenario): YearColumn[] {
  const { energy, co2 } = resultUnits(scenario);
  const columns = [
    share('Renewable share', (year) => year.renewableShare),
    share('Renewable target', (year) => year.renewableTarget || null),
    share('Clean share', (year) => year.cleanShare),
    share('Clean target', (year) => year.cleanTarget || null),
  ];
  if (offersCertificates(scenario)) columns.push(amount('Certificates', energy, 'certificatesMwh'));
  if (!hasEmissions(scenario)) return columns;
  columns.push(amount('CO2', co2, 'co2Tonnes'));
  if (scenario.years.some((year) => year.co2CapTonnes !== null)) columns.push(amount('CO2 cap', co2, 'co2CapTonnes'));
  return columns;
}

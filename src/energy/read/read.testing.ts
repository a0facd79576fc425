import { textFile } from '../../tables/files.testing';
import type { InputFile } from '../../tables/input';
import type { TableName } from '../schema/tables';
import { type ReadScenario, readScenario } from '.';

export type Lines = Partial<Record<TableName, string[]>>;

export const SMALL = {
  technologies: [
    'technology,family,renewable,clean,existing,initial_capacity_mw,potential_mw,unit_size_mw,lead_time_years,lifetime_years,capacity_factor',
    'Old gas,Gas,0,0,1,500,,1,0,30,0.7',
    'Wind,Air,1,1,0,0,700,50,1,25,0.35',
  ],
  technology_years: [
    'technology,year,capital_cost_usd_per_kw,fixed_om_usd_per_kw_year',
    'Old gas,,,20',
    'Wind,,1300,40',
  ],
  years: ['year,demand_mwh', '2025,1000', '2026,1100', '2027,1200', '2028,1300', '2029,1400'],
} satisfies Lines;

export const filesOf = (tables: Lines): InputFile[] =>
  Object.entries(tables).map(([name, lines]) => textFile(`${name}.csv`, ...lines));

/** The small scenario with some of its tables replaced. */
export const readSmall = (changes: Lines = {}): Promise<ReadScenario> =>
  readScenario(filesOf({ ...SMALL, ...changes }));

/** A table of the small scenario with one piece of text replaced. */
export const edited = (name: keyof typeof SMALL, from: string, to: string): Lines => ({
  [name]: SMALL[name].map((line) => line.replace(from, to)),
});

import { range, sum } from 'd3-array';

const PEAKS_MW: Record<string, number> = { '2023-01-03 18:00': 125, '2023-01-10 18:00': 140, '2023-01-10 19:00': 140 };

const TIMES = range(14 * 24).map((h) => new Date(Date.UTC(2023, 0, 1, h)).toISOString().slice(0, 16).replace('T', ' '));

/** The hours of a year that one step of the fortnight stands for. */
export const WEIGHT = 8760 / TIMES.length;

const demandMw = (time: string): number => PEAKS_MW[time] ?? 100;

/** The fortnight's hours, with the sun at this share of its usual strength. */
export function hoursCsv(sun = 1): string {
  const rows = TIMES.map((time) => `${time},${demandMw(time)},${/ 1[123]:/.test(time) ? sun : 0}`);
  return ['time,demand,solar', ...rows].join('\n');
}

/**
 * Made up, for working by hand. Demand is 100 MW but for three evening hours. From 11:00 to 14:00 solar gives 20 MW too
 * much: the battery takes 50 MWh of it and gives back 40, and 10 are spilled. On 3 January gas and the battery cover the
 * peak. On 10 January they give 110 + 20 MW for two hours, and 10 MW go unserved. A yearly plan retires the battery.
 */
export const FORTNIGHT = {
  'technologies.csv': `technology,existing,initial_capacity_mw,profile,storage_hours,round_trip_efficiency,variable_om_usd_per_mwh,fixed_om_usd_per_kw_year
Gas,1,110,,,,50,0
Solar,1,120,solar,,,0,0
Battery,1,20,,2,0.8,0,10`,
  'years.csv': `year,demand_mwh,demand_deviation\n2030,${WEIGHT * sum(TIMES, demandMw)},0.05`,
  'settings.csv': 'setting,value\ntransmission_loss,0\nreserve_margin,0',
  'hours.csv': hoursCsv(),
};

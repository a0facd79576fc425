import { toCsv } from '../../../tables/write';
import type { DispatchedYear } from './supply';

/** A row for each step, in MW. In each, the technologies + imports + unserved − spilled = demand. */
export function dispatchCsv({ scenario, dispatch }: DispatchedYear): string {
  const { demandMw, importsMw, unservedMw, spilledMw, plant } = dispatch;
  const names = plant.map(({ technology }) => scenario.technologies[technology].name);
  const columns = [demandMw, importsMw, unservedMw, spilledMw, ...plant.map(({ mw }) => mw)];
  return toCsv(
    ['time', 'demand_mw', 'imports_mw', 'unserved_mw', 'spilled_mw', ...names],
    scenario.hours.times.map((time, h) => [time, ...columns.map((mw) => Number(mw[h].toPrecision(12)))]),
  );
}

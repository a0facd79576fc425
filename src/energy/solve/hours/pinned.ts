import { descending } from 'd3-array';
import type { EnergyModel, Start } from '../../model/model';
import type { Point } from '../relaxation';

const TINY = 1e-6;

/**
 * Under a budget on capital costs, a solution spreads small starts over many sites and years, each as large as it can be
 * without adding to the worst case. Rounding one down gives up a share μ of its deviation, where μ is its row's dual, and
 * rounding it up pays the rest. This fixes each such start on its cheaper side, within its potential.
 */
export function pinnedFixings(model: EnergyModel, { values, rowDuals }: Point): Map<number, number> {
  const shareOf = ({ column }: Start): number => rowDuals[model.riseRows.get(column) ?? -1] ?? 0;
  const fractionOf = ({ column }: Start): number => values[column] - Math.floor(values[column] + TINY);
  const gainOfUp = (start: Start): number => fractionOf(start) + shareOf(start) - 1;
  const fixings = new Map<number, number>();
  model.starts.forEach((starts, i) => {
    const { potentialMw, unitSizeMw, initialCapacityMw } = model.scenario.technologies[i];
    const pinned = starts.filter(
      (start) => shareOf(start) > TINY && shareOf(start) < 1 - TINY && fractionOf(start) > TINY,
    );
    let room = ((potentialMw ?? Infinity) - initialCapacityMw) / unitSizeMw;
    for (const { column } of pinned) room -= Math.floor(values[column]);
    for (const start of pinned.sort((a, b) => descending(gainOfUp(a), gainOfUp(b)))) {
      const up = gainOfUp(start) > 0 && room >= 1;
      if (up) room--;
      fixings.set(start.column, Math.floor(values[start.column]) + Number(up));
    }
  });
  return fixings;
}

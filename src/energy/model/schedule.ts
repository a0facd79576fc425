import { sum } from 'd3-array';
import { storeKindsOf } from '../hours/shapes';
import type { Schedule } from '../plan';
import { storePower } from './hourly-parts';
import type { EnergyModel } from './model';
import { evaluate } from './model';
import { yearlyMwhPerMw } from './rules/generation';

/** Less than this, in the solver's units, is rounding noise. */
const NOISE = 1e-9;

/** For each MW of a store. Undefined unless the hours are written out. */
function storeLevelsOf(model: EnergyModel, values: Float64Array): Schedule['storeLevels'] {
  if (model.storeLevels.length === 0) return undefined;
  const kinds = storeKindsOf(model.scenario);
  return model.storeLevels.map((ofYear, t) =>
    ofYear.map((columns, s) => {
      const size = evaluate(storePower(model, t, kinds[s]), values);
      return Float64Array.from(columns, (column) => (size > NOISE ? values[column] / size : 0));
    }),
  );
}

/** Reads a solution in the user's units. A fleet's generation is shared in proportion to what its members can make. */
export function scheduleOf(model: EnergyModel, values: Float64Array, wholeUnits: boolean): Schedule {
  const { scenario, scale } = model;
  const read = (column: number | undefined, unit: number): number =>
    column !== undefined && Math.abs(values[column]) > NOISE ? values[column] * unit : 0;
  const technologies = scenario.technologies.map(({ unitSizeMw, years }, i) => {
    const units = years.map((_, t) => read(model.starts[i][t]?.column, 1));
    const unitsStarted = wholeUnits ? units.map((count) => Math.abs(Math.round(count))) : units;
    return {
      unitsStarted,
      startedMw: unitsStarted.map((count) => count * unitSizeMw),
      retiredEarlyMw: years.map(({ plannedRetirementsMw }, t) => {
        // What was due to retire in this very year is not early, whichever column the solver put it in.
        const { early, planned } = model.retirement[i];
        const unusedMw = plannedRetirementsMw - read(planned[t], scale.mw);
        const earlyMw = read(early[t], scale.mw) - unusedMw;
        return earlyMw > NOISE * scale.mw ? earlyMw : 0;
      }),
      capacityMw: model.capacity[i].map((column) => read(column, scale.mw)),
      generationMwh: years.map(() => 0),
    };
  });
  model.fleets.forEach(({ members }, f) => {
    model.generation[f].forEach((column, t) => {
      const ableMwh = members.map(
        (i) => technologies[i].capacityMw[t] * yearlyMwhPerMw(scenario, scenario.technologies[i]),
      );
      const used = sum(ableMwh) > 0 ? read(column, scale.mwh) / sum(ableMwh) : 0;
      members.forEach((i, k) => {
        technologies[i].generationMwh[t] = used * ableMwh[k];
      });
    });
  });
  const yearlyMwh = (columns: number[]): number[] => scenario.years.map((_, t) => read(columns[t], scale.mwh));
  return {
    technologies,
    importsMwh: yearlyMwh(model.imports),
    certificatesMwh: yearlyMwh(model.certificates),
    unservedMwh: yearlyMwh(model.unserved),
    storeLevels: storeLevelsOf(model, values),
  };
}

import { dispatchOf, shortageOf } from '../../hours/dispatch';
import type { EnergyModel, Start } from '../../model/model';
import { scheduleOf } from '../../model/schedule';
import { protectedDemandMwh } from '../../protection';
import type { Technology } from '../../scenario';
import type { Best } from '../best';
import type { Clock } from '../clock';
import type { Batch } from '../dive';
import { planFixings, stepFixings } from '../fixings';
import type { Point } from '../relaxation';
import { isLarge, Rounding } from '../round';
import { keepingIdlePlant } from '../ties';
import { pinnedFixings } from './pinned';
import type { HourlyRelaxation, StoreLevels } from './relaxation';

/**
 * The order in which units are made whole. Plant that is lumpy or held back by limits goes first, while the rest can still
 * make up for it. Weather plant and stores are rounded up, because a little too few of them is paid for in lost load.
 */
function roundingStages(model: EnergyModel): Batch[] {
  const { scenario, starts } = model;
  const large = isLarge(scenario);
  const stageOf = (technology: Technology): number => {
    if (technology.profile !== '') return 1;
    return technology.renewable || large(technology) ? 0 : 2;
  };
  const inStage = (stage: number): Start[] =>
    starts.flat().filter(({ technology }) => stageOf(scenario.technologies[technology]) === stage);
  return [Math.round, Math.ceil, Math.ceil].map((round, stage) => ({ starts: inStage(stage), round }));
}

/** Makes the units of a solution with frozen stores whole, trying to stay below a target. */
export function roundUnits(
  relaxation: HourlyRelaxation,
  point: Point,
  target: number,
  clock: Clock,
): Point | undefined {
  const { model } = relaxation;
  const rounding = new Rounding(relaxation, clock);
  const steps = stepFixings(model, ({ column }) => point.values[column]);
  const stages = roundingStages(model);
  const pinned = pinnedFixings(model, point);
  const withPinned = pinned.size > 0 ? rounding.inStages(new Map([...steps, ...pinned]), stages, target) : undefined;
  return withPinned ?? rounding.inStages(steps, stages, target);
}

/** Offers a whole-unit solution that was found with the stores frozen at these levels. */
export function offerPlan(best: Best, relaxation: HourlyRelaxation, { values }: Point, storeLevels: StoreLevels): void {
  const { scenario, protection, clock } = best.goal;
  const schedule = { ...keepingIdlePlant(relaxation, values, true, clock), storeLevels };
  // Real plant is a little more able than its classes, and may serve some of what the model left unserved.
  const serving = { ...schedule, protectedDemandMwh: protectedDemandMwh(scenario, protection) };
  const unservedMwh = schedule.unservedMwh.map((mwh, t) =>
    mwh > 0 ? shortageOf(dispatchOf(scenario, serving, t)).unservedMwh : 0,
  );
  if (!best.offer({ ...schedule, unservedMwh })) best.offer(schedule);
}

/** Offers the best plan with a solution's units and these levels, with no margin. It leaves the stores frozen. */
export function offerExactPlan(
  best: Best,
  relaxation: HourlyRelaxation,
  values: Float64Array,
  levels: StoreLevels,
): void {
  const { model } = relaxation;
  relaxation.freeze(levels);
  const exact = relaxation.solve(best.goal.clock, planFixings(model, scheduleOf(model, values, true)));
  if (exact.status === 'optimal') offerPlan(best, relaxation, exact, levels);
}

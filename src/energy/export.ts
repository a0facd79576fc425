import type { ModelFormat } from '../solver/names';
import type { Solver } from '../solver/solver';
import { InputError } from '../tables/input';
import { counted } from '../tables/wording';
import { buildModel } from './model/build';
import type { EnergyModel } from './model/model';
import { MOST_STEP_COLUMNS, stepColumnCount } from './model/rules/steps';
import { addStepCap, affordableMw, widestMw } from './model/rules/surcharge';
import { DEFAULT_LIMITS, isPlan } from './plan';
import type { Protection } from './protection';
import type { Scenario } from './scenario';
import { withPlanner } from './solve/planner';

const COMMENT_MARKS: Record<ModelFormat, string> = { lp: '\\', mps: '*' };

/**
 * A file cannot branch, so each step needs an M: what the cost of some plan could buy. Returns a remark on each step
 * for which that gives none.
 */
function capEveryStep(solver: Solver, model: EnergyModel, protection: Protection): string[] {
  const uncapped = model.steps.filter(({ capped }) => !capped);
  if (uncapped.length === 0) return [];
  const limits = { ...DEFAULT_LIMITS, gap: 1 };
  const outcome = withPlanner(solver, model.scenario, (planner) => planner.solve(protection, limits));
  return uncapped.flatMap((step) => {
    const soundMw = isPlan(outcome) ? affordableMw(model, step, outcome.costUsd) : Infinity;
    const mostMw = Math.min(soundMw, widestMw(model, step));
    addStepCap(model, model.program, step, mostMw);
    return mostMw < soundMw ? [`Row ${model.program.rows.length} assumes that at most ${mostMw} MW is started.`] : [];
  });
}

/** The whole robust model as the text of an LP or MPS file, for another solver. */
export function exportModel(solver: Solver, scenario: Scenario, protection: Protection, format: ModelFormat): string {
  const columns = stepColumnCount(scenario);
  if (columns > MOST_STEP_COLUMNS.exported) {
    throw new InputError({
      file: 'The model',
      cause: `Written out, its hours would take about ${counted(columns, 'column')}, and a file may have ${counted(MOST_STEP_COLUMNS.exported, 'column')}.`,
      cure: 'Export a shorter horizon or longer steps, or balance by the year.',
    });
  }
  const model = buildModel(scenario, protection);
  const about = `Worst-case cost on the ${scenario.settings.costBasis} basis. Amounts are in ${model.scale.description}.`;
  const comments = [about, ...capEveryStep(solver, model, protection)];
  return [...comments.map((line) => `${COMMENT_MARKS[format]} ${line}`), solver.write(model.program, format)].join(
    '\n',
  );
}

import type { ModelFormat } from '../solver/names';
import type { Solver } from '../solver/solver';
import { buildModel } from './model/build';
import type { Protection } from './protection';
import type { Scenario } from './scenario';

const COMMENT_MARKS: Record<ModelFormat, string> = { lp: '\\', mps: '*' };

/** The whole robust model as the text of an LP or MPS file, for another solver. */
export function exportModel(solver: Solver, scenario: Scenario, protection: Protection, format: ModelFormat): string {
  const { program, scale } = buildModel(scenario, protection);
  const about = `Worst-case cost on the ${scenario.settings.costBasis} basis. Amounts are in ${scale.description}.`;
  return `${COMMENT_MARKS[format]} ${about}\n${solver.write(program, format)}`;
}

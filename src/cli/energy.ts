import type { Command } from 'commander';
import { exportModel } from '../energy/export';
import { isPlan } from '../energy/plan';
import { noticesOf } from '../energy/report';
import { withPlanner } from '../energy/solve/planner';
import { marginalCosts } from '../energy/study/marginals';
import { Solver } from '../solver/solver';
import {
  addProtectionOptions,
  type EnergyOptions,
  energyCommand,
  limitsFrom,
  type ProtectionOptions,
  protectionFrom,
  scenarioFrom,
} from './energy-options';
import { progressPrinter, reportNoPlan } from './energy-output';
import { planJson, printMarginals, printPlan } from './energy-plan';
import { addEnergyStress } from './energy-stress';
import { addEnergyStudy } from './energy-study';
import { exportModelOption, type ModelTarget } from './options';
import { printJson, printNotes, writeOutput } from './output';

interface Options extends EnergyOptions, ProtectionOptions {
  marginals?: boolean;
  exportModel?: ModelTarget;
}

async function run(paths: string[], options: Options): Promise<void> {
  const scenario = await scenarioFrom(paths, options);
  const protection = protectionFrom(scenario, options);
  const solver = await Solver.load();
  if (options.exportModel) {
    writeOutput(options.exportModel.path, exportModel(solver, scenario, protection, options.exportModel.format));
  }
  const outcome = withPlanner(solver, scenario, (planner) =>
    planner.solve(protection, limitsFrom(options), progressPrinter(scenario)),
  );
  if (!isPlan(outcome)) return reportNoPlan(outcome, options.json);
  printNotes(noticesOf(scenario, [outcome]));
  const marginals = options.marginals ? marginalCosts(solver, scenario, outcome) : undefined;
  if (options.json) return printJson({ ...planJson(scenario, outcome), marginals });
  printPlan(scenario, outcome);
  if (marginals) printMarginals(scenario, marginals);
}

export function addEnergy(program: Command): void {
  addProtectionOptions(energyCommand(program, 'energy', 'find the energy plan with the lowest worst-case cost'))
    .option(
      '--marginals',
      'also give the marginal costs of demand, the targets and the CO2 cap, and the limits that bind',
    )
    .addOption(exportModelOption())
    .action(run);
  addEnergyStudy(program);
  addEnergyStress(program);
}

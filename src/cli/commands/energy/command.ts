import type { Command } from 'commander';
import { exportModel } from '../../../energy/export';
import { isPlan } from '../../../energy/plan';
import { balanceOf, noticesOf } from '../../../energy/report';
import { hourColumns, hourFigures } from '../../../energy/report/hours';
import { hasHours } from '../../../energy/scenario';
import { withPlanner } from '../../../energy/solve/planner';
import { marginalCosts } from '../../../energy/study/marginals';
import { Solver } from '../../../solver/solver';
import { exportModelOption, type ModelTarget } from '../../options/values';
import { printJson, printNotes, writeOutput } from '../../output';
import { addHoursOptions, type HoursOptions, hoursExporter, hoursVerdict } from './hours';
import {
  addProtectionOptions,
  type EnergyOptions,
  energyCommand,
  limitsFrom,
  type ProtectionOptions,
  protectionFrom,
  scenarioFrom,
} from './options';
import { progressPrinter, reportNoPlan } from './output';
import { planJson, printMarginals, printPlan, printYears } from './plan';
import { addEnergyStress } from './stress';
import { addEnergyStudy } from './study';

interface Options extends EnergyOptions, ProtectionOptions, HoursOptions {
  marginals?: boolean;
  exportModel?: ModelTarget;
}

async function run(paths: string[], options: Options): Promise<void> {
  const { given, scenario } = await scenarioFrom(paths, options);
  const balance = balanceOf(scenario);
  const exportHours = hoursExporter(given, balance, options);
  const protection = protectionFrom(scenario, options);
  const solver = await Solver.load();
  if (options.exportModel) {
    writeOutput(options.exportModel.path, exportModel(solver, scenario, protection, options.exportModel.format));
  }
  const outcome = withPlanner(solver, scenario, (planner) =>
    planner.solve(protection, limitsFrom(scenario, options), progressPrinter(scenario)),
  );
  if (!isPlan(outcome)) return reportNoPlan(outcome, options.json);
  printNotes(noticesOf(scenario, [outcome]));
  const marginals = options.marginals ? marginalCosts(solver, scenario, outcome) : undefined;
  const hours = hasHours(given) ? hourFigures(given, outcome, balance) : undefined;
  if (options.json) {
    if (hours) console.error(hoursVerdict(hours, balance));
    printJson({ ...planJson(scenario, outcome), hours, marginals });
  } else {
    printPlan(scenario, outcome);
    if (hours) {
      console.log(`\n${hoursVerdict(hours, balance)}\n`);
      printYears(hours, Object.values(hourColumns(given)));
    }
    if (marginals) printMarginals(scenario, marginals);
  }
  exportHours(outcome);
}

export function addEnergy(program: Command): void {
  const command = energyCommand(program, 'energy', 'find the energy plan with the lowest worst-case cost');
  addHoursOptions(addProtectionOptions(command))
    .option(
      '--marginals',
      'also give the marginal costs of demand, the targets and the CO2 cap, and the limits that bind',
    )
    .addOption(exportModelOption())
    .action(run);
  addEnergyStudy(program);
  addEnergyStress(program);
}

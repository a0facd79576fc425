import type { Command } from 'commander';
import { isPlan, type Outcome } from '../energy/plan';
import { protectionAt } from '../energy/protection';
import { ratioTo, type StudyPoint, studyPercents, studyPoint } from '../energy/report';
import { withPlanner } from '../energy/solve/planner';
import { Solver } from '../solver/solver';
import { type EnergyOptions, energyCommand, limitsFrom, scenarioFrom } from './energy-options';
import { exitCodeOf, gapText, millions, noPlanText, share, thousands, whole } from './energy-output';
import { numberIn } from './options';
import { printJson, printTable } from './output';

interface Solved {
  gammaPercent: number;
  outcome: Outcome;
}

function printPoints(points: StudyPoint[]): void {
  const atZero = points.find(({ gammaPercent }) => gammaPercent === 0);
  const energies = ['Renewable', 'Conventional', 'Imports'].map((label) => `${label} (GWh)`);
  printTable(
    ['Γ', 'Worst case ($M)', 'Of Γ = 0', 'Gap', 'Nominal ($M)', 'Started (MW)', ...energies],
    points.map((point) => {
      const ratio = ratioTo(point.costUsd, atZero?.costUsd);
      return [
        `${point.gammaPercent}%`,
        millions(point.costUsd),
        ratio === null ? '-' : share(ratio),
        gapText(point.gap),
        millions(point.nominalCostUsd),
        whole(point.startedMw),
        ...[point.renewableMwh, point.conventionalMwh, point.importsMwh].map(thousands),
      ];
    }),
    0,
  );
}

async function run(paths: string[], options: EnergyOptions & { step: number }): Promise<void> {
  const scenario = await scenarioFrom(paths, options);
  const solved: Solved[] = [];
  withPlanner(await Solver.load(), scenario, (planner) => {
    for (const gammaPercent of studyPercents(options.step)) {
      const outcome = planner.solve(protectionAt(scenario, gammaPercent), limitsFrom(options));
      console.error(`Γ = ${gammaPercent}%: ${outcome.status}`);
      solved.push({ gammaPercent, outcome });
      // A larger Γ only asks for more.
      if (outcome.status === 'infeasible') break;
    }
  });
  const points = solved.flatMap(({ gammaPercent, outcome }) =>
    isPlan(outcome) ? studyPoint(scenario, outcome, gammaPercent) : [],
  );
  const unsolved = solved.flatMap(({ gammaPercent, outcome }) => (isPlan(outcome) ? [] : { gammaPercent, ...outcome }));
  if (points.length === 0) process.exitCode = exitCodeOf(unsolved[0]);
  if (options.json) return printJson({ costBasis: scenario.settings.costBasis, points, unsolved });
  if (points.length > 0) printPoints(points);
  for (const one of unsolved) console.log(`\nΓ = ${one.gammaPercent}%: ${noPlanText(one)}`);
}

export function addEnergyStudy(program: Command): void {
  energyCommand(program, 'energy-study', 'solve an energy scenario for Γ from 0 to 100%')
    .option('--step <percent>', 'the distance between values of Γ', numberIn({ min: 1, max: 100, whole: true }), 10)
    .action(run);
}

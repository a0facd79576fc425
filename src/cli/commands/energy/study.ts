import type { Command } from 'commander';
import { isPlan, type Outcome } from '../../../energy/plan';
import { protectionAt } from '../../../energy/protection';
import {
  balanceOf,
  noticesOf,
  offersCertificates,
  ratioTo,
  resultUnits,
  STUDY_STEPS,
  type StudyPoint,
  studyPercents,
  studyPoint,
} from '../../../energy/report';
import { hasEmissions, type Scenario } from '../../../energy/scenario';
import { withPlanner } from '../../../energy/solve/planner';
import { Solver } from '../../../solver/solver';
import { numberIn } from '../../options/values';
import { printJson, printNotes, printTable } from '../../output';
import { defaultWords, type EnergyOptions, energyCommand, limitsFrom, scenarioFrom } from './options';
import { exitCodeOf, gapText, noPlanText, orDash, share } from './output';

interface Solved {
  gammaPercent: number;
  outcome: Outcome;
}

function printPoints(scenario: Scenario, points: StudyPoint[]): void {
  const { money, power, energy, co2 } = resultUnits(scenario);
  const atZero = points.find(({ gammaPercent }) => gammaPercent === 0);
  const columns: [heading: string, cell: (point: StudyPoint) => string][] = [
    ['Γ', (point) => `${point.gammaPercent}%`],
    [money.heading('Worst case'), (point) => money.text(point.costUsd)],
    ['Of Γ = 0', (point) => orDash(ratioTo(point.costUsd, atZero?.costUsd), share)],
    ['Gap', (point) => gapText(point.gap)],
    [money.heading('Nominal'), (point) => money.text(point.nominalCostUsd)],
    [power.heading('Started'), (point) => power.text(point.startedMw)],
    [energy.heading('Renewable'), (point) => energy.text(point.renewableMwh)],
    [energy.heading('Conventional'), (point) => energy.text(point.conventionalMwh)],
    [energy.heading('Imports'), (point) => energy.text(point.importsMwh)],
  ];
  if (offersCertificates(scenario))
    columns.push([energy.heading('Certificates'), (point) => energy.text(point.certificatesMwh)]);
  if (hasEmissions(scenario)) columns.push([co2.heading('CO2'), (point) => orDash(point.co2Tonnes, co2.text)]);
  printTable(
    columns.map(([heading]) => heading),
    points.map((point) => columns.map(([, cell]) => cell(point))),
    0,
  );
}

async function run(paths: string[], options: EnergyOptions & { step?: number }): Promise<void> {
  const { scenario } = await scenarioFrom(paths, options);
  const solved: Solved[] = [];
  withPlanner(await Solver.load(), scenario, (planner) => {
    for (const gammaPercent of studyPercents(options.step ?? STUDY_STEPS[balanceOf(scenario)])) {
      const outcome = planner.solve(protectionAt(scenario, gammaPercent), limitsFrom(scenario, options));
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
  printNotes(noticesOf(scenario, solved.map(({ outcome }) => outcome).filter(isPlan)));
  const { costBasis, currency } = scenario.settings;
  if (options.json) return printJson({ costBasis, currency, points, unsolved });
  if (points.length > 0) printPoints(scenario, points);
  for (const one of unsolved) console.log(`\nΓ = ${one.gammaPercent}%: ${noPlanText(one)}`);
}

export function addEnergyStudy(program: Command): void {
  energyCommand(program, 'energy-study', 'solve an energy scenario for Γ from 0 to 100%')
    .option(
      '--step <percent>',
      `the distance between values of Γ ${defaultWords(STUDY_STEPS.year, STUDY_STEPS.hour)}`,
      numberIn({ min: 1, max: 100, whole: true }),
    )
    .action(run);
}

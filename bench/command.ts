// `npm run bench -- command` times the built command, so run `npm run build` first.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { range } from 'd3-array';
import { bin } from '../package.json';
import { DEFAULT_LIMITS, isPlan } from '../src/energy/plan';
import { protectionAt } from '../src/energy/protection';
import { scenarioFromFolder } from '../src/energy/read/from-folder.testing';
import type { Scenario } from '../src/energy/scenario';
import { withPlanner } from '../src/energy/solve/planner';
import { Solver } from '../src/solver/solver';
import { medianOf, report, timed, verdict, withRange } from './measure';

const FOLDER = 'examples/california';
const GAMMA = 30;
const BASIS = 'present-value';
const ARGUMENTS = ['energy', FOLDER, '--gamma', String(GAMMA), '--cost-basis', BASIS];

const WARM_UPS = 5;
const ROUNDS = 11;
const TARGET = 3;

const example = await scenarioFromFolder(FOLDER);
const scenario: Scenario = { ...example, settings: { ...example.settings, costBasis: BASIS } };
const solver = await Solver.load();

const node = (...args: string[]): string =>
  execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });

/** Builds, solves and checks in this process, as the energy benchmark does. Returns the plan's cost. */
function solveHere(): number {
  const outcome = withPlanner(solver, scenario, (planner) =>
    planner.solve(protectionAt(scenario, GAMMA), DEFAULT_LIMITS),
  );
  assert.ok(isPlan(outcome));
  return outcome.costUsd;
}

for (const _ of range(WARM_UPS)) solveHere();
assert.equal(JSON.parse(node(bin.ballast, ...ARGUMENTS, '--json')).costUsd, solveHere(), 'The two plans differ.');

// Taken in turn, so that a change in the machine's load falls on all alike.
const rounds = range(ROUNDS).map(() => ({
  bare: timed(() => node('--eval', '0')).ms,
  startUp: timed(() => node(bin.ballast, '--version')).ms,
  whole: timed(() => node(bin.ballast, ...ARGUMENTS)).ms,
  warmed: timed(solveHere).ms,
}));

const timesOf = (kind: keyof (typeof rounds)[number]): number[] => rounds.map((round) => round[kind]);
const ratio = medianOf(timesOf('whole')) / medianOf(timesOf('warmed'));
const ratios = rounds.map(({ whole, warmed }) => whole / warmed);
const ratioRange = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;

report(
  `ballast ${ARGUMENTS.join(' ')} (target: under ${TARGET} times the warmed solve)`,
  ['', `Median of ${ROUNDS} (range)`],
  [
    ['Node alone', withRange(timesOf('bare'))],
    ['ballast --version', withRange(timesOf('startUp'))],
    ['Whole process', withRange(timesOf('whole'))],
    ['Warmed solve', withRange(timesOf('warmed'))],
    [`Ratio: ${verdict(ratio < TARGET)}`, `${ratio.toFixed(2)} (${ratioRange})`],
  ],
);

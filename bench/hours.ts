// `npm run bench -- hours`. Set BALLAST_PEER to the folder of another scenario with hours to time it both ways too.
import { mean, range } from 'd3-array';
import { buildModel } from '../src/energy/model/build';
import { DEFAULT_LIMITS, HOURLY_LIMITS, isPlan, type Outcome } from '../src/energy/plan';
import { protectionAt } from '../src/energy/protection';
import { scenarioFromFolder } from '../src/energy/read/from-folder.testing';
import type { HourlyScenario, Scenario } from '../src/energy/scenario';
import { type Planner, withPlanner } from '../src/energy/solve/planner';
import { Solver, withSession } from '../src/solver/solver';
import { medianOf, report, timed, verdict, withRange } from './measure';

const CAP_S = 60;
const yearly = await scenarioFromFolder('examples/california');
const california = (await scenarioFromFolder('examples/california-hourly')) as HourlyScenario;

const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
const gapOf = (outcome: Outcome): string => (isPlan(outcome) ? `${(100 * outcome.gap).toFixed(2)}%` : outcome.status);

/** The yearly California solve on the published basis, warmed and timed three times. The median is the unit. */
function unitTimesMs(solver: Solver): number[] {
  const solve = (): Outcome =>
    withPlanner(solver, yearly, (planner) => planner.solve(protectionAt(yearly, 30), DEFAULT_LIMITS));
  solve();
  return range(3).map(() => timed(solve).ms);
}

interface Solved {
  previewMs: number;
  ms: number;
  outcome: Outcome;
}

function solveAt(planner: Planner, percent: number, start = performance.now()): Solved {
  let previewMs = Number.NaN;
  const outcome = planner.solve(protectionAt(planner.scenario, percent), HOURLY_LIMITS, ({ plan }) => {
    if (plan && Number.isNaN(previewMs)) previewMs = performance.now() - start;
  });
  return { previewMs, ms: performance.now() - start, outcome };
}

function fromScratch(solver: Solver, scenario: Scenario, percent: number): Solved {
  const start = performance.now();
  return withPlanner(solver, scenario, (planner) => solveAt(planner, percent, start));
}

function speed(solver: Solver): void {
  const unitTimes = unitTimesMs(solver);
  const unit = medianOf(unitTimes);
  const inUnits = (ms: number, most: number): string =>
    `${seconds(ms)}, ${(ms / unit).toFixed(1)} ${verdict(ms <= most * unit)}`;
  const rows = [
    [0, 10],
    [30, 40],
    [100, 90],
  ].map(([percent, next]) => {
    const start = performance.now();
    return withPlanner(solver, california, (planner) => {
      const cold = solveAt(planner, percent, start);
      const moved = solveAt(planner, next);
      globalThis.gc?.();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return [
        `${percent}%, then ${next}%`,
        inUnits(cold.previewMs, 5),
        inUnits(cold.ms, 50),
        gapOf(cold.outcome),
        inUnits(moved.previewMs, 2),
        `${seconds(moved.ms)}, ${(moved.ms / cold.ms).toFixed(2)} ${verdict(moved.ms <= cold.ms / 2)}`,
        gapOf(moved.outcome),
        `${((solver.memoryBytes + heapUsed + arrayBuffers) / 1e6).toFixed(0)} MB`,
      ];
    });
  });
  const header = [
    'Γ',
    'Preview (5 units)',
    'Plan (50)',
    'Gap',
    'Preview after the move (2)',
    'Plan, of the cold time (0.5)',
    'Gap',
    'Memory',
  ];
  report(`California by the hour, on one core. A unit is ${withRange(unitTimes)}`, header, rows);
}

/** California's first years, with each `stepHours` hours averaged into one step. */
function cutDown(yearCount: number, stepHours: number): HourlyScenario {
  const { technologies, families, years, hours } = california;
  const shorter = <Item extends { years: unknown[] }>(item: Item): Item => ({
    ...item,
    years: item.years.slice(0, yearCount),
  });
  const starts = range(0, hours.times.length, stepHours);
  const averaged = (series: Float64Array): Float64Array =>
    Float64Array.from(starts, (h) => mean(series.subarray(h, h + stepHours)) ?? 0);
  return {
    ...california,
    technologies: technologies.map(shorter),
    families: families.map(shorter),
    years: years.slice(0, yearCount),
    hours: {
      stepHours,
      times: starts.map((h) => hours.times[h]),
      demand: averaged(hours.demand),
      profiles: new Map([...hours.profiles].map(([name, series]) => [name, averaged(series)])),
    },
  };
}

function growth(solver: Solver): void {
  const rows = [
    [7, 1],
    [14, 1],
    [28, 4],
    [28, 2],
  ].map(([years, stepHours]) => {
    const { ms, outcome } = fromScratch(solver, cutDown(years, stepHours), 30);
    return [String(years), String(8760 / stepHours), seconds(ms), gapOf(outcome)];
  });
  report('Fewer years, and fewer steps, at Γ = 30%', ['Years', 'Steps', 'Time', 'Gap'], rows);
}

async function baseline(solver: Solver): Promise<void> {
  const peer = process.env.BALLAST_PEER;
  const cases: [string, Scenario][] = [
    ['California, 1 year', cutDown(1, 1)],
    ['California, 2 years', cutDown(2, 1)],
  ];
  if (peer) cases.unshift(['Peer', await scenarioFromFolder(peer)]);
  const rows = cases.map(([name, scenario]) => {
    const ours = fromScratch(solver, scenario, 0);
    const { result, ms } = timed(() => {
      const { program } = buildModel(scenario, protectionAt(scenario, 0));
      const session = solver.open(program, { options: { mip_rel_gap: HOURLY_LIMITS.gap } });
      return { columns: program.columns.length, status: withSession(session, () => session.solve(CAP_S)) };
    });
    const finished = result.status === 'optimal';
    const ratio = `${finished ? '' : '> '}${(ms / ours.ms).toFixed(0)}`;
    return [
      name,
      String(result.columns),
      seconds(ours.ms),
      gapOf(ours.outcome),
      `${seconds(ms)}${finished ? '' : `, ${result.status}`}`,
      ratio,
    ];
  });
  report(
    `The hours written out and handed to HiGHS, capped at ${CAP_S} s`,
    ['Case', 'Columns', 'Ballast', 'Gap', 'Written out', 'Ratio'],
    rows,
  );
}

const asked = process.argv.slice(2);
for (const [name, section] of Object.entries({ speed, growth, baseline })) {
  if (asked.length === 0 || asked.includes(name)) await section(await Solver.load());
}

// `npm run bench -- energy` runs every section; `npx tsx --expose-gc bench/energy.ts speed` runs one.
import { range } from 'd3-array';
import { buildModel } from '../src/energy/model/build';
import { plainProgram } from '../src/energy/model/plain.testing';
import { demandRows } from '../src/energy/model/rules/demand';
import { DEFAULT_LIMITS, isPlan, type Outcome } from '../src/energy/plan';
import { protectionAt } from '../src/energy/protection';
import { scenarioFromFolder } from '../src/energy/read/from-folder.testing';
import { COST_BASES, type CostBasis, type Scenario } from '../src/energy/scenario';
import { Clock } from '../src/energy/solve/clock';
import { withPlanner } from '../src/energy/solve/planner';
import { Relaxation } from '../src/energy/solve/relaxation';
import type { Program } from '../src/solver/program';
import { Solver, withSession } from '../src/solver/solver';
import { medianOf, report, timed, verdict, withRange } from './measure';

const CAP_S = 120;
const LIMITS = { ...DEFAULT_LIMITS, timeLimitS: CAP_S };
const example = await scenarioFromFolder('examples/california');

const california = (costBasis: CostBasis): Scenario => ({ ...example, settings: { ...example.settings, costBasis } });
const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
const percentOf = (gap: number): string => `${(100 * gap).toFixed(3)}%`;
const gapOf = (outcome: Outcome): string => (isPlan(outcome) ? percentOf(outcome.gap) : outcome.status);

/** What a worker holds: the solver's memory, which never shrinks, and the live JavaScript heap. */
function heldBytes(solver: Solver): number {
  globalThis.gc?.();
  return solver.memoryBytes + process.memoryUsage().heapUsed;
}

function fromScratch(solver: Solver, scenario: Scenario, percent: number): Outcome {
  return withPlanner(solver, scenario, (planner) => planner.solve(protectionAt(scenario, percent), LIMITS));
}

/** Two cells: the time that HiGHS takes by itself, or the gap left at the cap, and its ratio to `oursMs`. */
function wholeMip(solver: Solver, build: () => Program, oursMs: number): string[] {
  const { result: gapLeft, ms } = timed(() =>
    withSession(solver.open(build(), { options: { mip_rel_gap: LIMITS.gap } }), (session) =>
      session.solve(CAP_S) === 'optimal' ? undefined : 1 - session.bound() / session.objective(),
    ),
  );
  const ratio = Math.min(ms, 1000 * CAP_S) / oursMs;
  const judged = `${ratio.toFixed(1)} ${verdict(ratio >= 10)}`;
  return gapLeft === undefined ? [seconds(ms), judged] : [`cap, at ${percentOf(gapLeft)}`, `> ${judged}`];
}

function speed(solver: Solver): void {
  // The first solves of a process run before the wasm code is optimised.
  for (const basis of COST_BASES) fromScratch(solver, california(basis), 50);
  // The quick basis goes first: straight after minutes of capped baselines, short solves take up to half as long again.
  const rows = COST_BASES.toReversed().flatMap((basis) =>
    [0, 30, 100].map((percent) => {
      const scenario = california(basis);
      const protection = protectionAt(scenario, percent);
      const runs = range(5).map(() => timed(() => fromScratch(solver, scenario, percent)));
      const times = runs.map((run) => run.ms);
      const ms = medianOf(times);
      return [
        `${basis}, Γ = ${percent}%`,
        withRange(times),
        gapOf(runs[0].result),
        ...wholeMip(solver, () => plainProgram(scenario, protection), ms),
        ...wholeMip(solver, () => buildModel(scenario, protection).program, ms),
      ];
    }),
  );
  const header = ['Case', 'Ballast, median of 5 (range)', 'Proven gap', 'Plain MIP', 'Ratio', 'Tightened MIP', 'Ratio'];
  report('California from scratch to a proven gap of 0.1% (target: 10 times sooner)', header, rows);
}

/** The time of each bare LP solve as Γ moves through `percents`. */
function warmLpMs(solver: Solver, scenario: Scenario, percents: number[]): number[] {
  const model = buildModel(scenario, protectionAt(scenario, 0));
  const relaxation = new Relaxation(solver, model);
  const times = percents.map((percent) => {
    const { budgets, demandYears } = protectionAt(scenario, percent);
    for (const [kind, column] of model.budgetColumns) relaxation.session.setCost(column, budgets[kind]);
    for (const one of demandRows(model, (t) => Number(demandYears[t])))
      relaxation.session.setRowBounds(one.row, one.bounds);
    return timed(() => relaxation.solve(new Clock(CAP_S))).ms;
  });
  relaxation.dispose();
  return times;
}

function slider(solver: Solver): void {
  const percents = range(0, 101, 10);
  const rows = COST_BASES.map((basis) => {
    const scenario = california(basis);
    const moves = (step: 'preview' | 'solve'): number[] =>
      withPlanner(solver, scenario, (planner) =>
        percents.map((percent) => timed(() => planner[step](protectionAt(scenario, percent))).ms),
      );
    // The first solve of each kind is cold, and is no move.
    const plans = moves('solve').slice(1);
    const previews = moves('preview').slice(1);
    const lps = warmLpMs(solver, scenario, percents).slice(1);
    const ratio = medianOf(previews) / medianOf(lps);
    return [basis, ...[lps, previews, plans].map((times) => withRange(times, 'ms')), ratio.toFixed(2)];
  });
  const header = ['Basis', 'Warm LP', 'Checked preview', 'Whole-unit plan', 'Preview / LP'];
  report('Moving Γ in steps of 10%: the median of 10 moves (range)', header, rows);
}

function memory(solver: Solver): void {
  const scenario = california('published');
  const held = withPlanner(solver, scenario, (planner) =>
    range(200).map((solve) => {
      planner.solve(protectionAt(scenario, (37 * solve) % 101), LIMITS);
      return heldBytes(solver);
    }),
  );
  // The wasm heap grows by a fifth at a time. A second hundred tells one such step from a leak.
  const rows = [0, 100].map((before) => {
    const at = (solve: number): number => held[before + solve - 1];
    const met = at(100) < 500e6 && at(100) < 1.05 * at(10);
    return [`${before + 1} to ${before + 100}`, ...[1, 10, 50, 100].map((solve) => megabytes(at(solve))), verdict(met)];
  });
  const header = ['Solves', 'After 1', '10', '50', '100', ''];
  report('Memory over 100 solves (target: under 500 MB, no growth)', header, rows);
}

/** Each technology split into ten sites, whose prices and yields differ by up to 9%. */
function tenfold(scenario: Scenario): Scenario {
  const technologies = scenario.technologies.flatMap((one) =>
    range(10).map((site) => ({
      ...one,
      name: `${one.name} ${site}`,
      initialCapacityMw: one.initialCapacityMw / 10,
      potentialMw: one.potentialMw === null ? null : one.potentialMw / 10,
      capacityFactor: one.capacityFactor * (1 + ((3 * site) % 10) / 200),
      years: one.years.map((year) => ({
        ...year,
        capitalCostUsdPerKw: year.capitalCostUsdPerKw * (1 + site / 100),
        plannedAdditionsMw: year.plannedAdditionsMw / 10,
        plannedRetirementsMw: year.plannedRetirementsMw / 10,
      })),
    })),
  );
  return { ...scenario, technologies };
}

function scale(solver: Solver): void {
  const rows = COST_BASES.toReversed().map((basis) => {
    const scenario = tenfold(california(basis));
    return withPlanner(solver, scenario, (planner) => {
      let previewS: number | undefined;
      const { result, ms } = timed(() =>
        planner.solve(protectionAt(scenario, 30), LIMITS, ({ plan, elapsedS }) => {
          if (plan) previewS ??= elapsedS;
        }),
      );
      const preview = previewS === undefined ? 'none' : seconds(1000 * previewS);
      return [basis, preview, seconds(ms), gapOf(result), megabytes(heldBytes(solver))];
    });
  });
  report('Ten times the technologies (1,260), Γ = 30%', ['Basis', 'Preview', 'Plan', 'Proven gap', 'Memory'], rows);
}

const asked = process.argv.slice(2);
for (const [name, section] of Object.entries({ memory, slider, speed, scale })) {
  if (asked.length === 0 || asked.includes(name)) section(await Solver.load());
}

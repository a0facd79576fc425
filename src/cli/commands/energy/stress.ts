import type { Command } from 'commander';
import { ruleLabel } from '../../../energy/labels';
import { isPlan, type Plan } from '../../../energy/plan';
import { protectionAt, protectionKey } from '../../../energy/protection';
import { readWeather, type Weather } from '../../../energy/read';
import { noticesOf, resultUnits, type Units } from '../../../energy/report';
import { futureTrials, hoursText, OWN_WEATHER, weatherFinding } from '../../../energy/report/hours';
import { type HourlyScenario, hasEmissions, hasHours, type Scenario } from '../../../energy/scenario';
import { withPlanner } from '../../../energy/solve/planner';
import { DEFAULT_STRESS, HOURLY_STRESS, type StressResult, type WeatherResult } from '../../../energy/study/results';
import { stressTest } from '../../../energy/study/stress';
import { weatherTest } from '../../../energy/study/weather';
import { Solver } from '../../../solver/solver';
import { InputError } from '../../../tables/input';
import { readInputFiles } from '../../files';
import { numberIn } from '../../options/values';
import { printJson, printNotes, printTable } from '../../output';
import { printTrials } from './hours';
import {
  addProtectionOptions,
  defaultWords,
  type EnergyOptions,
  energyCommand,
  limitsFrom,
  needingHours,
  type ProtectionOptions,
  protectionFrom,
  scenarioFrom,
} from './options';
import { progressPrinter, reportNoPlan, share } from './output';

interface Options extends EnergyOptions, ProtectionOptions {
  futures?: number;
  seed: number;
  weather?: string[];
}

type NamedWeatherResult = WeatherResult & { name: string };

type Results = [name: string, result: StressResult & { weather?: NamedWeatherResult[] }][];

function printResults(results: Results, { money, energy }: Units): void {
  printTable(
    [money.heading('Cost'), 'Mean', 'Lowest', '5%', 'Median', '95%', 'Highest'],
    results.map(([name, { costUsd: usd }]) => [
      `${name} plan`,
      ...[usd.mean, usd.min, usd.p5, usd.median, usd.p95, usd.max].map(money.text),
    ]),
  );
  console.log();
  printTable(
    ['Plan', 'Rule', 'Futures that miss it', energy.heading('Mean shortfall in those'), energy.heading('Largest')],
    results.flatMap(([name, { misses }]) =>
      misses.map((miss) => [
        name,
        ruleLabel(miss),
        share(miss.frequency),
        ...[miss.meanShortfallMwh, miss.maxShortfallMwh].map((mwh) => (miss.frequency > 0 ? energy.text(mwh) : '-')),
      ]),
    ),
    2,
  );
}

function printEmissions(results: Results, { co2: unit }: Units): void {
  const isCapped = results.some(([, { co2 }]) => co2?.cap);
  const capHeadings = isCapped ? ['Futures over the cap', 'Mean excess in those', 'Largest'] : [];
  const rows = results.flatMap(([name, { co2 }]) => {
    if (!co2) return [];
    const row = [`${name} plan`, unit.text(co2.meanTonnes), unit.text(co2.maxTonnes)];
    if (!co2.cap) return [row];
    const { frequency, meanExcessTonnes, maxExcessTonnes } = co2.cap;
    const excess = [meanExcessTonnes, maxExcessTonnes].map((tonnes) => (frequency > 0 ? unit.text(tonnes) : '-'));
    return [[...row, share(frequency), ...excess]];
  });
  console.log();
  printTable([unit.heading('CO2 in all years'), 'Mean', 'Highest', ...capHeadings], rows);
}

/** The scenario's own weather, then that of each file. None without hours. */
async function weathersFrom(given: Scenario, { balance, weather: paths }: Options): Promise<Weather[]> {
  if (paths && balance === 'year') {
    const cause = 'A plan that is balanced by the year is not tried in other weather.';
    throw new InputError({ file: '--weather', cause, cure: 'Leave out --balance year.' });
  }
  if (!paths && (balance === 'year' || !hasHours(given))) return [];
  const { hours } = needingHours(given, '--weather');
  const own = { name: OWN_WEATHER, hours };
  if (!paths) return [own];
  const { weathers, notes } = await readWeather(readInputFiles(paths), hours);
  printNotes(notes);
  return [own, ...weathers];
}

/** Prints each result as it comes, as a year of hours takes a while. */
function tryWeathers(
  solver: Solver,
  scenario: HourlyScenario,
  [name, plan]: [string, Plan],
  weathers: Weather[],
): NamedWeatherResult[] {
  const { hourly } = resultUnits(scenario);
  return weathers.map((weather) => {
    const result = weatherTest(solver, scenario, plan, weather.hours);
    const unserved = `${hourly.text(result.unservedMwh)} ${hourly.name} unserved in ${hoursText(result.shortHours)} hours`;
    console.error(`${weather.name}, ${name} plan: ${unserved}`);
    return { name: weather.name, ...result };
  });
}

function printHours(scenario: Scenario, results: Results, weathers: Weather[]): void {
  const inWeather = weathers.map(({ name }, w) => ({
    name,
    results: results.flatMap(([, { weather }]) => weather?.[w] ?? []),
  }));
  const inFutures = futureTrials(results.map(([, result]) => result));
  printTrials(
    scenario,
    results.map(([name]) => name),
    [...inWeather, ...inFutures],
  );
  const finding = results.length > 1 ? ` ${weatherFinding(scenario, inWeather)}` : '';
  console.log(`\nFigures are over the horizon, and costs include lost load.${finding}\n`);
}

async function run(paths: string[], options: Options): Promise<void> {
  const { given, scenario } = await scenarioFrom(paths, options);
  const weathers = await weathersFrom(given, options);
  const futures = options.futures ?? (hasHours(scenario) ? HOURLY_STRESS : DEFAULT_STRESS).futures;
  const protections = { nominal: protectionAt(scenario, 0), robust: protectionFrom(scenario, options) };
  const same = protectionKey(protections.nominal) === protectionKey(protections.robust);
  if (same) printNotes([{ level: 'info', text: 'Give --gamma to compare the nominal plan with a robust one.' }]);
  const solver = await Solver.load();
  const results: Results = [];
  for (const [name, protection] of Object.entries(protections).slice(0, same ? 1 : 2)) {
    console.error(`Solving the ${name} plan`);
    const outcome = withPlanner(solver, scenario, (planner) =>
      planner.solve(
        protection,
        limitsFrom(scenario, options),
        hasHours(scenario) ? progressPrinter(scenario) : undefined,
      ),
    );
    if (!isPlan(outcome)) return reportNoPlan(outcome, options.json);
    printNotes(noticesOf(scenario, [outcome]));
    const weather = hasHours(scenario) ? tryWeathers(solver, scenario, [name, outcome], weathers) : undefined;
    console.error(`Dispatching it in ${futures} futures`);
    results.push([name, { ...stressTest(solver, scenario, outcome, { futures, seed: options.seed }), weather }]);
  }
  const { costBasis, currency } = scenario.settings;
  if (options.json) return printJson({ costBasis, currency, ...Object.fromEntries(results) });
  const units = resultUnits(scenario);
  if (hasHours(scenario)) printHours(scenario, results, weathers);
  printResults(results, units);
  const priced = hasHours(scenario) ? 'a price on lost load only' : 'no price on them';
  console.log(`\nShortfalls are summed over the horizon. The costs put ${priced}.`);
  if (hasEmissions(scenario)) printEmissions(results, units);
}

export function addEnergyStress(program: Command): void {
  const description = 'try the nominal and a robust energy plan in random futures and other weather';
  addProtectionOptions(energyCommand(program, 'energy-stress', description))
    .option(
      '--futures <n>',
      `how many to draw ${defaultWords(DEFAULT_STRESS.futures, HOURLY_STRESS.futures)}`,
      numberIn({ min: 1, max: 100_000, whole: true }),
    )
    .option('--weather <file...>', 'other years of hours to try, as files or a folder')
    .option('--seed <n>', 'the seed of the draws', numberIn({ min: 0, max: 2 ** 31, whole: true }), DEFAULT_STRESS.seed)
    .action(run);
}

import { greatest, mean } from 'd3-array';
import { format } from 'd3-format';
import { hasEmissions, type Scenario } from '../../scenario';
import type { HourlyOutcome, StressResult } from '../../study/results';
import { moneyWords, resultUnits } from '../units';
import { amount, type YearColumn } from '../year-table';
import { hoursText } from './figures';

/** How one plan fares over the horizon, in one weather or among the futures. */
export interface Trial extends HourlyOutcome {
  co2Tonnes: number;
  costUsd: number;
}

/** The nominal plan's trial, then the robust plan's where there is one. */
export interface Trials {
  name: string;
  results: Trial[];
}

export const OWN_WEATHER = "The scenario's own";

export function trialColumns(scenario: Scenario): Record<string, YearColumn<Trial>> {
  const { hourly, co2, money } = resultUnits(scenario);
  return {
    unservedMwh: amount('Unserved', hourly, 'unservedMwh'),
    shortHours: { label: 'Short hours', format: hoursText, value: (trial) => trial.shortHours },
    ...(hasEmissions(scenario) && { co2Tonnes: amount('CO2', co2, 'co2Tonnes') }),
    costUsd: amount('Cost', money, 'costUsd'),
  };
}

/** The futures in the same terms as a weather. Each figure's highest value may come from another future. */
export function futureTrials(results: StressResult[]): Trials[] {
  const means = results.flatMap(({ hours, co2, costUsd }) =>
    hours ? [{ ...hours.mean, co2Tonnes: co2?.meanTonnes ?? 0, costUsd: costUsd.mean }] : [],
  );
  const highest = results.flatMap(({ hours, co2, costUsd }) =>
    hours ? [{ ...hours.worst, co2Tonnes: co2?.maxTonnes ?? 0, costUsd: costUsd.max }] : [],
  );
  if (means.length === 0) return [];
  return [
    { name: 'Mean of the futures', results: means },
    { name: 'Highest in any future', results: highest },
  ];
}

/** What protection buys and costs over these weathers, each of which has a trial of both plans. */
export function weatherFinding(scenario: Scenario, weathers: Trials[]): string {
  const { hourly } = resultUnits(scenario);
  const average = (plan: number, figure: keyof Trial): number =>
    mean(weathers, ({ results }) => results[plan][figure]) ?? 0;
  const energy = (mwh: number): string => `${format(',.3~r')(hourly.of(mwh))} ${hourly.name}`;
  const where = weathers.length > 1 ? `On average over ${weathers.length} weathers` : 'In this weather';
  const extraUsd = average(1, 'costUsd') - average(0, 'costUsd');
  const extra = `${moneyWords(Math.abs(extraUsd), scenario.settings.currency)} ${extraUsd < 0 ? 'less' : 'more'}`;
  const cost = `At forecast prices and demand, with lost load counted, the robust plan costs ${extra}.`;
  if (weathers.every(({ results }) => results.every(({ shortHours }) => shortHours === 0)))
    return `Neither plan is short in any hour of the weather tried, so protection buys no security here. ${cost}`;
  const [nominal, robust] = [0, 1].map((plan) => energy(average(plan, 'unservedMwh')));
  const hardest = greatest(weathers, ({ results }) => results[0].unservedMwh + results[1].unservedMwh);
  const worst = weathers.length > 1 ? ` Most goes unserved in: ${hardest?.name}.` : '';
  return `${where}, the robust plan leaves ${robust} unserved over the horizon, and the nominal plan ${nominal}. ${cost}${worst}`;
}

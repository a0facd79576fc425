import { memo, type ReactElement } from 'react';
import { ruleLabel } from '../../../../energy/labels';
import { costHistogram, moneyWords } from '../../../../energy/report';
import { futureTrials } from '../../../../energy/report/hours';
import { hasEmissions, hasHours, type Scenario } from '../../../../energy/scenario';
import type { StressResult } from '../../../../energy/study/results';
import { TableCard } from '../../../charts/DataTable';
import { SeriesChart } from '../../../charts/SeriesChart';
import type { Series } from '../../../charts/series';
import { count, percent, roughPercent, shortPercent } from '../../../format';
import { Caption } from '../../../report/context';
import { unitsFor, YEAR_AXIS } from '../../look';
import { describeProtection, describeScenario, yearRuns } from '../../state/case';
import { work } from '../../state/work';
import type { StressInput } from './jobs';
import { planLooks } from './plans';
import { StressEmissions } from './StressEmissions';
import { TrialsTable } from './StressHours';

const MOST_BINS = 30;
const FUTURES_A_BIN = 3;

const fate = ({ missFrequency, costUsd }: StressResult, currency: string): string =>
  `${missFrequency > 0 ? `misses a rule in ${roughPercent(missFrequency)} of futures` : 'meets every rule in all futures'} and spends ${moneyWords(costUsd.mean, currency)} on average, at most ${moneyWords(costUsd.max, currency)}`;

const costWords = (scenario: Scenario): string =>
  hasHours(scenario)
    ? 'Money spent, and lost load at its price. Any other miss is given no price'
    : 'Money spent. A missed rule is given no price';

/** Why a protected plan may miss as often as the nominal one. */
function Uncovered({ input: { loaded, protection } }: { input: StressInput }): ReactElement | null {
  const years = loaded.value.scenario.years.filter(
    ({ demandDeviation }, t) => demandDeviation > 0 && !protection.demandYears[t],
  );
  if (years.length === 0) return null;
  return (
    <p className="lead">
      The current plan is not built for high demand in {yearRuns(years.map(({ year }) => year))}. Raise Γ, or switch
      those years on under Separate budgets.
    </p>
  );
}

export const StressViews = memo(function StressViews({
  input,
  results,
}: {
  input: StressInput;
  results: StressResult[];
}): ReactElement {
  const { scenario } = input.loaded.value;
  const { currency } = scenario.settings;
  const { money, energy } = unitsFor(scenario);
  const protection = describeProtection(input, work.get().settings.gamma);
  const plans = planLooks(input).map((look, index) => ({ ...look, result: results[index] }));
  const [nominal, robust] = results;
  const binCount = Math.min(MOST_BINS, Math.ceil(input.futures / FUTURES_A_BIN));
  const bins = costHistogram(
    results.map((result) => result.costsUsd),
    binCount,
  );
  const costTable = {
    columns: [
      { label: 'Plan' },
      ...['Mean', '5th percentile', 'Median', '95th percentile', 'Highest'].map(money.axis),
      { label: 'Futures with a miss', format: roughPercent },
    ],
    rows: plans.map(({ label, result: { costUsd: c, missFrequency } }) => [
      label,
      ...[c.mean, c.p5, c.median, c.p95, c.max].map(money.of),
      missFrequency,
    ]),
  };
  const missTable = {
    columns: [
      { label: 'Rule' },
      { label: 'Plan' },
      { label: 'Futures that miss it', format: roughPercent },
      energy.axis('Mean shortfall when missed'),
      energy.axis('Largest shortfall'),
      { label: 'Worst year, as a share of its demand', format: percent },
    ],
    rows: nominal.misses.flatMap((rule, index) =>
      plans.map(({ label, result }) => {
        const miss = result.misses[index];
        const figures = [energy.of(miss.meanShortfallMwh), energy.of(miss.maxShortfallMwh), miss.maxShareOfDemand];
        return [ruleLabel(rule), label, miss.frequency, ...figures.map((value) => (miss.frequency > 0 ? value : null))];
      }),
    ),
  };
  const byYear = (frequencies: (result: StressResult) => number[] | undefined): Series[] =>
    plans.map(({ label, colour, result }) => ({ label, colour, kind: 'dots', values: frequencies(result) ?? [] }));
  const missCharts = [
    {
      title: 'How often demand is missed',
      series: byYear(({ misses }) => misses.find(({ rule }) => rule === 'demand_mwh')?.frequencyByYear),
    },
    { title: 'How often the CO2 cap is passed', series: byYear(({ co2 }) => co2?.cap?.frequencyByYear) },
  ].filter(({ series }) => series.some(({ values }) => values.some(Boolean)));
  return (
    <Caption
      value={`${describeScenario(input)} Protection: ${protection}. ${count(input.futures, 'future')}, seed ${input.seed}.`}
    >
      <p className="finding">
        The current plan {fate(robust, currency)}. The nominal plan {fate(nominal, currency)}.
      </p>
      {robust.missFrequency > 0 && <Uncovered input={input} />}
      <SeriesChart
        wide={missCharts.length !== 1}
        title="Cost across futures"
        subtitle={`${costWords(scenario)}, so read this beside the misses.`}
        x={money.axis('Cost')}
        y={{ label: 'Share of futures', format: roughPercent, tick: shortPercent }}
        xs={bins.map(({ fromUsd, toUsd }) => money.of((fromUsd + toUsd) / 2))}
        series={plans.map(({ label, colour }, sample) => ({
          label,
          colour,
          kind: bins.length > 1 ? 'curve' : 'dots',
          values: bins.map(({ shares }) => shares[sample]),
        }))}
      />
      {missCharts.map(({ title, series }) => (
        <SeriesChart
          key={title}
          title={title}
          subtitle="In each year, after the best that dispatch and imports can do."
          x={YEAR_AXIS}
          y={{ label: 'Share of futures', format: roughPercent, tick: shortPercent }}
          xs={scenario.years.map(({ year }) => year)}
          series={series}
        />
      ))}
      {hasHours(scenario) && (
        <TrialsTable
          title="Both plans in the futures"
          noun="Futures"
          scenario={scenario}
          plans={plans}
          trials={futureTrials(results)}
        />
      )}
      <TableCard wide title="Cost in the stress test" table={costTable} />
      <TableCard
        wide
        title="Misses in the stress test"
        subtitle="A future misses a rule if it does so in any year. Shortfalls are summed over the horizon."
        table={missTable}
      />
      {hasEmissions(scenario) && <StressEmissions scenario={scenario} plans={plans} />}
    </Caption>
  );
});

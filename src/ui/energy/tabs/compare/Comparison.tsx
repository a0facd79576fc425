import { union } from 'd3-array';
import type { ReactElement } from 'react';
import {
  type Change,
  type CostChange,
  comparePlans,
  moneyWords,
  type PlanComparison,
  type PlanInScenario,
  planInScenario,
} from '../../../../energy/report';
import { COMPONENTS } from '../../../../energy/schema/costs';
import type { Axis } from '../../../charts/axes';
import { TableCard } from '../../../charts/DataTable';
import { COLOUR } from '../../../charts/palette';
import { RankChart } from '../../../charts/RankChart';
import { SeriesChart } from '../../../charts/SeriesChart';
import type { Table } from '../../../charts/table';
import { Callout } from '../../../controls/messages';
import { oneDecimal, signed } from '../../../format';
import { Caption } from '../../../report/context';
import { type Unit, unitsFor, YEAR_AXIS } from '../../look';
import { describeCase, gapWords, type SolvedCase } from '../../state/case';
import { type Pinned, work } from '../../state/work';
import { useGrouping } from '../GroupingControls';

const MOST_BARS = 10;

const PINNED = { label: 'Pinned', colour: COLOUR.quiet };
const CURRENT = { label: 'Current', colour: COLOUR.current };

const changeIn = (unit: Unit, what: string): Axis => ({ ...unit.axis(what), format: signed(unit.format) });

const pair = (changes: Change[], unit: Unit): { label: string; colour: string; values: number[] }[] => [
  { ...PINNED, values: changes.map(({ pinned }) => unit.of(pinned)) },
  { ...CURRENT, values: changes.map(({ current }) => unit.of(current)) },
];

function buildTable({ builds }: PlanComparison, power: Unit): Table {
  return {
    columns: [
      { label: 'Group' },
      power.axis('Pinned'),
      power.axis('Current'),
      changeIn(power, 'Change'),
      { label: 'Started earlier (years)', format: signed(oneDecimal) },
    ],
    rows: builds.map(({ label, startedMw: mw, yearsEarlier }) => [
      label,
      ...[mw.pinned, mw.current, mw.change].map(power.of),
      yearsEarlier,
    ]),
  };
}

function costTable({ costs, total, sameCostBasis }: PlanComparison, money: Unit): Table {
  const row = (label: string, { worstCaseUsd: worst, nominalUsd: nominal }: CostChange): Table['rows'][number] => [
    label,
    money.of(worst.pinned),
    money.of(worst.current),
    ...[worst, nominal].map((one) => (sameCostBasis ? money.of(one.change) : null)),
  ];
  return {
    columns: [
      { label: 'Component' },
      money.axis('Pinned'),
      money.axis('Current'),
      changeIn(money, 'Change'),
      changeIn(money, 'Change at forecast prices'),
    ],
    rows: [...costs.map((cost) => row(COMPONENTS[cost.component].label, cost)), row('Total', total)],
  };
}

function CostFinding({ comparison, currency }: { comparison: PlanComparison; currency: string }): ReactElement {
  const { sameCostBasis, sameCurrency, total } = comparison;
  if (!sameCostBasis || !sameCurrency) {
    return (
      <Callout tone="warning">
        The two plans use different {sameCurrency ? 'cost bases' : 'currencies'}, so their costs cannot be compared.
        What they build can.
      </Callout>
    );
  }
  const { change } = total.worstCaseUsd;
  if (Math.abs(change) < 0.5)
    return <p className="finding">The two plans cost the same. Move Γ or edit the scenario to see what changes.</p>;
  return (
    <p className="finding">
      The current plan's worst-case cost is {moneyWords(Math.abs(change), currency)} {change > 0 ? 'above' : 'below'}{' '}
      the pinned plan's.
    </p>
  );
}

interface EmissionsProps {
  pinned: PlanInScenario;
  current: PlanInScenario;
  total?: Change;
  co2: Unit;
}

function Emissions({ pinned, current, total, co2 }: EmissionsProps): ReactElement | null {
  if (!pinned.plan.co2Tonnes && !current.plan.co2Tonnes) return null;
  if (!total) {
    const unknown = pinned.plan.co2Tonnes ? 'current' : 'pinned';
    return <Callout>The {unknown} plan has no emissions data, so emissions cannot be compared.</Callout>;
  }
  const yearsOf = ({ scenario }: PlanInScenario): number[] => scenario.years.map(({ year }) => year);
  const years = [...union(yearsOf(pinned), yearsOf(current))].sort((a, b) => a - b);
  const yearly = (one: PlanInScenario): (number | null)[] =>
    years.map((year) => {
      const tonnes = one.plan.co2Tonnes?.[yearsOf(one).indexOf(year)];
      return tonnes === undefined ? null : co2.of(tonnes);
    });
  return (
    <SeriesChart
      wide
      title="Emissions in both plans"
      subtitle={`In all years: ${co2.text(total.pinned)} ${co2.name} pinned, ${co2.text(total.current)} ${co2.name} current.`}
      x={YEAR_AXIS}
      y={co2.axis('CO2')}
      xs={years}
      series={[
        { ...PINNED, kind: 'dots', values: yearly(pinned) },
        { ...CURRENT, kind: 'dots', values: yearly(current) },
      ]}
    />
  );
}

export function Comparison({ solved, pinned }: { solved: SolvedCase; pinned: Pinned }): ReactElement {
  const { scenario } = solved.input.loaded.value;
  const { power, money, co2 } = unitsFor(scenario);
  const current = planInScenario(scenario, solved.plan);
  const comparison = comparePlans(pinned, current, useGrouping(scenario));
  const { builds, costs, sameCurrency } = comparison;
  const height = Math.max(330, 60 + 30 * costs.length);
  return (
    <Caption value={`Current plan. ${describeCase(solved, work.get().settings.gamma)} Pinned plan: ${pinned.label}.`}>
      <CostFinding comparison={comparison} currency={scenario.settings.currency} />
      <RankChart
        title="Capacity started in both plans"
        subtitle="The largest changes first."
        noun="Group"
        height={height}
        names={builds.map(({ label }) => label)}
        mostDrawn={Math.min(MOST_BARS, builds.length)}
        x={power.axis('Capacity')}
        series={pair(
          builds.map((build) => build.startedMw),
          power,
        )}
      />
      {sameCurrency && (
        <RankChart
          title="Worst-case cost in both plans"
          subtitle="Each under its own protection."
          noun="Component"
          height={height}
          names={costs.map(({ component }) => COMPONENTS[component].label)}
          x={money.axis('Cost')}
          series={pair(
            costs.map((cost) => cost.worstCaseUsd),
            money,
          )}
        />
      )}
      <TableCard
        title="Built more, less or earlier"
        subtitle="Earlier is by the start year of the average megawatt."
        table={buildTable(comparison, power)}
      />
      {sameCurrency && (
        <TableCard
          title="Change in cost"
          subtitle={`Worst case, unless stated. The pinned plan is proven within ${gapWords(pinned.plan.gap)}.`}
          table={costTable(comparison, money)}
        />
      )}
      <Emissions pinned={pinned} current={current} total={comparison.co2Tonnes} co2={co2} />
    </Caption>
  );
}

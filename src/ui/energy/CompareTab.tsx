import type { ReactElement } from 'react';
import { type CostChange, comparePlans } from '../../energy/report';
import { COMPONENTS } from '../../energy/schema/costs';
import { TableCard } from '../charts/DataTable';
import { COLOUR } from '../charts/palette';
import { RankChart } from '../charts/RankChart';
import { Results } from '../controls/layout';
import { Callout } from '../controls/messages';
import { dollars, oneDecimal, signed } from '../format';
import { Caption } from '../report/context';
import { BASIS_NAMES, describeCase, describeProtection, gapWords, type SolvedCase } from './case';
import { GroupingControls, useGrouping } from './GroupingControls';
import { unitsFor } from './look';
import { type Pinned, pinnedSchema, useSettings, work } from './work';

const MOST_BARS = 10;

export function PinButton({ solved }: { solved?: SolvedCase }): ReactElement {
  function pin({ input, plan }: SolvedCase): void {
    const { data, source, value } = input.loaded;
    const label = `${data.label}${source === 'edited' ? ' (edited)' : ''} at ${describeProtection(input, work.get().settings.gamma)}, ${BASIS_NAMES[plan.costBasis].toLowerCase()}`;
    work.change({ pinned: pinnedSchema.parse({ label, scenario: value.scenario, plan }), tab: 'compare' });
  }
  return (
    <button type="button" disabled={!solved} onClick={() => solved && pin(solved)}>
      Pin this plan
    </button>
  );
}

function Comparison({ solved, pinned }: { solved: SolvedCase; pinned: Pinned }): ReactElement {
  const { scenario } = solved.input.loaded.value;
  const { power, money } = unitsFor(scenario);
  const { builds, costs, total, sameCostBasis } = comparePlans(
    pinned,
    { scenario, plan: solved.plan },
    useGrouping(scenario),
  );
  const change = (what: string, unit: typeof power): { label: string; format: (value: number) => string } => ({
    ...unit.axis(what),
    format: signed(unit.axis(what).format),
  });
  const buildTable = {
    columns: [
      { label: 'Group' },
      power.axis('Pinned'),
      power.axis('Current'),
      change('Change', power),
      { label: 'Started earlier (years)', format: signed(oneDecimal) },
    ],
    rows: builds.map(({ label, startedMw: mw, yearsEarlier }) => [
      label,
      power.of(mw.pinned),
      power.of(mw.current),
      power.of(mw.change),
      yearsEarlier,
    ]),
  };
  const costRow = (
    label: string,
    { worstCaseUsd: worst, nominalUsd: nominal }: CostChange,
  ): (string | number | null)[] => [
    label,
    money.of(worst.pinned),
    money.of(worst.current),
    ...[worst, nominal].map((one) => (sameCostBasis ? money.of(one.change) : null)),
  ];
  const costTable = {
    columns: [
      { label: 'Component' },
      money.axis('Pinned'),
      money.axis('Current'),
      change('Change', money),
      change('Change at forecast prices', money),
    ],
    rows: [...costs.map((cost) => costRow(COMPONENTS[cost.component].label, cost)), costRow('Total', total)],
  };
  const pair = (
    values: { pinned: number; current: number }[],
    unit: typeof power,
  ): { label: string; colour: string; values: number[] }[] => [
    { label: 'Pinned', colour: COLOUR.quiet, values: values.map((value) => unit.of(value.pinned)) },
    { label: 'Current', colour: COLOUR.current, values: values.map((value) => unit.of(value.current)) },
  ];
  const difference = total.worstCaseUsd.change;
  return (
    <Caption value={`Current plan. ${describeCase(solved, work.get().settings.gamma)} Pinned plan: ${pinned.label}.`}>
      {sameCostBasis ? (
        <p className="finding">
          {Math.abs(difference) < 0.5
            ? 'The two plans cost the same. Move Γ or edit the scenario to see what changes.'
            : `The current plan's worst-case cost is ${dollars(Math.abs(difference))} ${difference > 0 ? 'above' : 'below'} the pinned plan's.`}
        </p>
      ) : (
        <Callout tone="warning">
          The two plans use different cost bases, so their costs cannot be compared. What they build can.
        </Callout>
      )}
      <RankChart
        title="Capacity started in both plans"
        subtitle="The largest changes first."
        noun="Group"
        height={330}
        names={builds.map(({ label }) => label)}
        mostDrawn={Math.min(MOST_BARS, builds.length)}
        x={power.axis('Capacity')}
        series={pair(
          builds.map((build) => build.startedMw),
          power,
        )}
      />
      <RankChart
        title="Worst-case cost in both plans"
        subtitle="Each under its own protection."
        noun="Component"
        height={330}
        names={costs.map(({ component }) => COMPONENTS[component].label)}
        x={money.axis('Cost')}
        series={pair(
          costs.map((cost) => cost.worstCaseUsd),
          money,
        )}
      />
      <TableCard
        title="Built more, less or earlier"
        subtitle="Earlier is by the start year of the average megawatt."
        table={buildTable}
      />
      <TableCard
        title="Change in cost"
        subtitle={`Worst case, unless stated. The pinned plan is proven within ${gapWords(pinned.plan.gap)}.`}
        table={costTable}
      />
    </Caption>
  );
}

export function CompareTab({ solved, stale }: { solved: SolvedCase; stale: boolean }): ReactElement {
  const { pinned } = useSettings();
  if (!pinned)
    return (
      <Callout title="No plan is pinned.">
        Press Pin this plan, then move Γ or edit the scenario. This view shows what is built more, less or earlier, and
        what that costs.
      </Callout>
    );
  return (
    <>
      <p className="lead">
        Pinned: {pinned.label}.{' '}
        <button type="button" className="link no-report" onClick={() => work.change({ pinned: undefined })}>
          Unpin
        </button>
      </p>
      <GroupingControls scenario={solved.input.loaded.value.scenario} />
      <Results stale={stale}>
        <Comparison solved={solved} pinned={pinned} />
      </Results>
    </>
  );
}

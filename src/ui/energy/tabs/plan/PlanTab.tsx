import { memo, type ReactElement, use } from 'react';
import { asShares, componentsIn, type Grouping, type Quantity, stackByYear } from '../../../../energy/report';
import { hasEmissions, hasHours } from '../../../../energy/scenario';
import { COMPONENTS } from '../../../../energy/schema/costs';
import { COLOUR } from '../../../charts/palette';
import { RankChart } from '../../../charts/RankChart';
import { SeriesChart } from '../../../charts/SeriesChart';
import type { Series } from '../../../charts/series';
import { optionsOf, Segmented } from '../../../controls/choices';
import { Results } from '../../../controls/layout';
import { roughPercent, wholePercent } from '../../../format';
import { Caption, InReport } from '../../../report/context';
import { colourOf, IMPORTS_COLOUR, joinSmallest, unitsFor, YEAR_AXIS } from '../../look';
import { describeCase, type SolvedCase } from '../../state/case';
import { type Settings, useSettings, work } from '../../state/work';
import { GroupingControls, useGrouping } from '../GroupingControls';
import { Emissions, Targets } from './plan-rules';
import { BuildsTable, TotalsTable, YearsTable } from './plan-tables';

const MOST_LAYERS = 14;

const STACKS: Record<Exclude<Quantity, 'retiredEarlyMw'>, { title: string; subtitle: string; what: string }> = {
  generationMwh: {
    title: 'Generation and imports',
    subtitle: 'Energy is balanced by the year, with no hours and no storage, which overrates solar.',
    what: 'Energy',
  },
  startedMw: { title: 'Capacity started', subtitle: 'By the year in which building starts.', what: 'Capacity' },
  capacityMw: { title: 'Installed capacity', subtitle: 'In service in each year.', what: 'Capacity' },
};

const HOURLY_GENERATION = 'Before spill. What stands above demand is spilled, or lost in storage.';

interface ViewProps {
  solved: SolvedCase;
  grouping: Grouping;
  scale: Settings['scale'];
}

function Stack({
  solved: { input, plan },
  grouping,
  scale,
  quantity,
}: ViewProps & { quantity: keyof typeof STACKS }): ReactElement {
  const { scenario } = input.loaded.value;
  const { what, title } = STACKS[quantity];
  const subtitle = quantity === 'generationMwh' && hasHours(scenario) ? HOURLY_GENERATION : STACKS[quantity].subtitle;
  const unit = unitsFor(scenario)[quantity === 'generationMwh' ? 'energy' : 'power'];
  const family = grouping.by === 'technology' ? grouping.family : undefined;
  const withDemand = quantity === 'generationMwh' && family === undefined;
  const groups = stackByYear(scenario, plan, quantity, grouping).map((layer) => ({
    ...layer,
    colour: colourOf(scenario, layer),
  }));
  const layers = [
    ...joinSmallest(groups, MOST_LAYERS),
    ...(withDemand ? [{ label: 'Imports', colour: IMPORTS_COLOUR, values: plan.importsMwh }] : []),
  ];
  const amounts = layers.map((layer) => ({ ...layer, values: layer.values.map(unit.of) }));
  const series = (scale === 'shares' ? asShares(layers) : amounts).map(
    ({ label, colour, values }): Series => ({ label, colour, values, kind: 'bar' }),
  );
  if (withDemand && scale === 'amounts') {
    series.push({
      label: 'Forecast demand',
      colour: COLOUR.ink,
      kind: 'line',
      values: scenario.years.map((year) => unit.of(year.demandMwh)),
    });
    if (plan.protection.demandYears.includes(true))
      series.push({
        label: 'Demand covered',
        colour: COLOUR.ink,
        kind: 'dashes',
        values: plan.protectedDemandMwh.map(unit.of),
      });
  }
  return (
    <SeriesChart
      title={
        family === undefined ? title : `${withDemand || quantity !== 'generationMwh' ? title : 'Generation'}: ${family}`
      }
      subtitle={series.length === 0 ? 'None in this plan.' : subtitle}
      wide={quantity === 'generationMwh'}
      x={YEAR_AXIS}
      y={
        scale === 'shares'
          ? { label: "Share of the year's total", format: roughPercent, tick: wholePercent, domain: [0, 1] }
          : unit.axis(what)
      }
      xs={scenario.years.map(({ year }) => year)}
      series={series}
    />
  );
}

function Costs({ solved: { input, plan } }: Pick<ViewProps, 'solved'>): ReactElement {
  const { money } = unitsFor(input.loaded.value.scenario);
  const components = componentsIn(plan.nominal, plan.worstCase);
  return (
    <RankChart
      title="Cost by component"
      subtitle="Over the whole horizon. O&M is operation and maintenance."
      noun="Component"
      height={Math.max(270, 60 + 30 * components.length)}
      names={components.map((component) => COMPONENTS[component].label)}
      x={money.axis('Cost')}
      series={[
        {
          label: 'At forecast prices',
          colour: COLOUR.quiet,
          values: components.map((component) => money.of(plan.nominal[component])),
        },
        {
          label: 'Worst case',
          colour: COLOUR.current,
          values: components.map((component) => money.of(plan.worstCase[component])),
        },
      ]}
    />
  );
}

const Views = memo(function Views(props: ViewProps): ReactElement {
  const { solved, grouping } = props;
  // The builds can fill many pages, so a report keeps them for its appendix.
  const withBuilds = !use(InReport);
  return (
    <Caption value={describeCase(solved, work.get().settings.gamma)}>
      <Stack {...props} quantity="generationMwh" />
      {hasEmissions(solved.input.loaded.value.scenario) && <Emissions solved={solved} />}
      <Stack {...props} quantity="startedMw" />
      <Stack {...props} quantity="capacityMw" />
      <Targets solved={solved} />
      <Costs solved={solved} />
      <TotalsTable solved={solved} grouping={grouping} />
      {withBuilds && <BuildsTable solved={solved} />}
      <YearsTable solved={solved} />
    </Caption>
  );
});

export function PlanTab({ solved, stale }: { solved: SolvedCase; stale: boolean }): ReactElement {
  const { scale } = useSettings();
  const { scenario } = solved.input.loaded.value;
  const grouping = useGrouping(scenario);
  return (
    <>
      <GroupingControls scenario={scenario}>
        <Segmented
          label="Show"
          value={scale}
          options={optionsOf({ amounts: 'Amounts', shares: 'Shares' })}
          onChange={(value) => work.change({ scale: value })}
        />
      </GroupingControls>
      <Results stale={stale}>
        <Views solved={solved} grouping={grouping} scale={scale} />
      </Results>
    </>
  );
}

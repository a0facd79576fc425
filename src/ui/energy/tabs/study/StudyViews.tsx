import { max } from 'd3-array';
import { memo, type ReactElement } from 'react';
import { isPlan } from '../../../../energy/plan';
import {
  type Grouping,
  type GroupTotal,
  moneyWords,
  offersCertificates,
  ratioTo,
  riseOver,
  type StudyPoint,
  studyPoint,
} from '../../../../energy/report';
import { hasEmissions, type Scenario } from '../../../../energy/scenario';
import { TableCard } from '../../../charts/DataTable';
import { COLOUR } from '../../../charts/palette';
import { SeriesChart } from '../../../charts/SeriesChart';
import type { Series } from '../../../charts/series';
import { Callout } from '../../../controls/messages';
import { list, roughPercent, shortPercent, whole } from '../../../format';
import { Caption } from '../../../report/context';
import { PlanWarnings } from '../../answer/PlanWarnings';
import { CO2_COLOUR, colourOf, GAMMA_AXIS, joinSmallest, type Unit, unitsFor } from '../../look';
import { describeScenario, gapWords } from '../../state/case';
import type { StudyInput, StudyOutcome } from '../../state/jobs';
import { setGamma, work } from '../../state/work';

type Figure = 'costUsd' | 'nominalCostUsd' | 'startedMw' | 'renewableMwh' | 'conventionalMwh';

const LINES: Record<Figure, { label: string; colour: string }> = {
  costUsd: { label: 'Worst-case cost', colour: COLOUR.current },
  nominalCostUsd: { label: 'Cost at forecast prices', colour: COLOUR.quiet },
  startedMw: { label: 'Capacity started', colour: COLOUR.other },
  renewableMwh: { label: 'Renewable generation', colour: COLOUR.good },
  conventionalMwh: { label: 'Conventional generation', colour: '#a6761d' },
};

function openPlan(gamma: number): void {
  setGamma(gamma);
  work.change({ tab: 'plan' });
}

function costFinding(points: StudyPoint[], currency: string): string {
  const [first, last] = [points[0], points[points.length - 1]];
  const [from, to] = [first, last].map(({ costUsd }) => moneyWords(costUsd, currency));
  const rise = riseOver(last.costUsd, first.costUsd);
  const more = rise === null ? '' : `: ${roughPercent(rise)} more`;
  return `From Γ = ${first.gammaPercent}% to ${last.gammaPercent}%, the worst-case cost goes from ${from} to ${to}${more}.`;
}

interface FindingProps {
  scenario: Scenario;
  points: StudyPoint[];
  outcomes: StudyOutcome[];
}

function Finding({ scenario, points, outcomes }: FindingProps): ReactElement {
  const without = (status: string): string =>
    list(outcomes.filter(({ outcome }) => outcome.status === status).map(({ gamma }) => `${gamma}%`));
  return (
    <>
      {points.length > 1 && <p className="finding">{costFinding(points, scenario.settings.currency)}</p>}
      <PlanWarnings scenario={scenario} plans={outcomes.map(({ outcome }) => outcome).filter(isPlan)} />
      {without('infeasible') && (
        <Callout tone="warning">
          No plan can meet every rule at Γ = {without('infeasible')}. Move the slider there to see why.
        </Callout>
      )}
      {without('unknown') && <Callout tone="warning">Time ran out with no plan at Γ = {without('unknown')}.</Callout>}
    </>
  );
}

export const StudyViews = memo(function StudyViews({
  input,
  outcomes,
  grouping,
}: {
  input: StudyInput;
  outcomes: StudyOutcome[];
  grouping: Grouping;
}): ReactElement {
  const { scenario } = input.loaded.value;
  const { power, energy, money, co2 } = unitsFor(scenario);
  const points = outcomes.flatMap(({ gamma, outcome }) =>
    isPlan(outcome) ? [studyPoint(scenario, outcome, gamma, grouping)] : [],
  );
  if (points.length === 0) return <Finding scenario={scenario} points={points} outcomes={outcomes} />;
  const atZero = points.find((point) => point.gammaPercent === 0);
  const over = {
    x: { ...GAMMA_AXIS, domain: [0, 100] as [number, number] },
    xs: points.map((point) => point.gammaPercent),
    onPick: (index: number) => openPlan(points[index].gammaPercent),
  };
  const amounts = (unit: Unit, ...figures: Figure[]): Series[] =>
    figures.map((figure) => ({
      ...LINES[figure],
      kind: 'dots',
      values: points.map((point) => unit.of(point[figure])),
    }));
  const ratios = (['costUsd', 'startedMw', 'renewableMwh', 'conventionalMwh'] as const).map(
    (figure): Series => ({
      ...LINES[figure],
      kind: 'dots',
      values: points.map((point) => ratioTo(point[figure], atZero?.[figure])),
    }),
  );
  const groups = [...new Map(points.flatMap((point) => point.groups.map((group) => [group.label, group]))).values()];
  const byGroup = (unit: Unit, figure: keyof GroupTotal & ('startedMw' | 'generationMwh')): Series[] => {
    const layers = groups.map((group) => ({
      label: group.label,
      colour: colourOf(scenario, group),
      values: points.map((point) => unit.of(point.groups.find(({ label }) => label === group.label)?.[figure] ?? 0)),
    }));
    return joinSmallest(
      layers.filter(({ values }) => values.some((value) => value > 0)),
      12,
    ).map((layer) => ({ ...layer, kind: points.length > 1 ? 'area' : 'dots' }));
  };
  const emits = hasEmissions(scenario);
  const buysCertificates = offersCertificates(scenario);
  const emissions = points.map(({ co2Tonnes }) => (co2Tonnes === null ? null : co2.of(co2Tonnes)));
  const table = {
    columns: [
      {
        label: GAMMA_AXIS.label,
        format: whole,
        render: (text: string, row: number) => (
          <button type="button" className="link" onClick={() => over.onPick(row)}>
            Open {text}%
          </button>
        ),
      },
      money.axis('Worst-case cost'),
      { label: 'Proven gap', format: gapWords },
      power.axis('Started'),
      ...['Renewable', 'Conventional', 'Imports'].map(energy.axis),
      ...(buysCertificates ? [energy.axis('Certificates')] : []),
      ...(emits ? [co2.axis('CO2')] : []),
    ],
    rows: points.map((p, row) => [
      p.gammaPercent,
      money.of(p.costUsd),
      p.gap,
      power.of(p.startedMw),
      ...[p.renewableMwh, p.conventionalMwh, p.importsMwh].map(energy.of),
      ...(buysCertificates ? [energy.of(p.certificatesMwh)] : []),
      ...(emits ? [emissions[row]] : []),
    ]),
  };
  const worstGap = gapWords(max(points, (point) => point.gap) ?? 0);
  return (
    <Caption value={`${describeScenario(input)} Whole-unit plans, each proven within ${worstGap} of the least cost.`}>
      <Finding scenario={scenario} points={points} outcomes={outcomes} />
      <SeriesChart
        title="Cost against Γ"
        subtitle={`Each plan is proven within ${worstGap} of the least cost.`}
        {...over}
        y={money.axis('Cost')}
        fromZero={false}
        series={amounts(money, 'costUsd', 'nominalCostUsd')}
      />
      <SeriesChart
        title="Ratios to Γ = 0"
        subtitle="Plans of nearly equal cost can differ in what they build."
        {...over}
        y={{ label: 'Ratio to Γ = 0', format: roughPercent, tick: shortPercent }}
        fromZero={false}
        series={ratios}
      />
      <SeriesChart
        title="Capacity started against Γ"
        {...over}
        y={power.axis('Capacity')}
        fromZero={false}
        series={amounts(power, 'startedMw')}
      />
      <SeriesChart
        title="Generation against Γ"
        {...over}
        y={energy.axis('Energy')}
        series={amounts(energy, 'renewableMwh', 'conventionalMwh')}
      />
      <SeriesChart
        title="Capacity started by group"
        {...over}
        y={power.axis('Capacity')}
        series={byGroup(power, 'startedMw')}
      />
      <SeriesChart
        title="Generation by group"
        {...over}
        y={energy.axis('Energy')}
        series={byGroup(energy, 'generationMwh')}
      />
      {emits && (
        <SeriesChart
          wide
          title="Emissions against Γ"
          subtitle="Over the whole horizon, at the demand that each plan covers."
          {...over}
          y={co2.axis('CO2')}
          series={[{ label: 'Emissions', colour: CO2_COLOUR, kind: 'dots', values: emissions }]}
        />
      )}
      <TableCard wide title="The plans of the study" subtitle="Amounts are over the whole horizon." table={table} />
    </Caption>
  );
});

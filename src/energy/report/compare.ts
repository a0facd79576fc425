import { sum } from 'd3-array';
import type { Plan } from '../plan';
import { hasEmissions, type Scenario } from '../scenario';
import type { CostComponent } from '../schema/costs';
import { type Catalogue, type Group, type Grouping, groupsOf } from './groups';
import { componentsIn } from './present';
import { byYear } from './stacks';

/** As much of a plan, and of the scenario that it was made for, as a comparison needs. */
export interface PlanInScenario {
  scenario: Catalogue & { years: { year: number }[]; settings: { currency: string } };
  plan: Pick<Plan, 'costBasis' | 'nominal' | 'worstCase' | 'nominalCostUsd' | 'costUsd'> & {
    technologies: { startedMw: number[] }[];
    importsMwh: number[];
    /** Absent where emissions are not known. */
    co2Tonnes?: number[];
  };
}

export const planInScenario = (scenario: Scenario, plan: Plan): PlanInScenario => ({
  scenario,
  plan: { ...plan, co2Tonnes: hasEmissions(scenario) ? plan.co2Tonnes : undefined },
});

/** `change` is current − pinned. */
export interface Change {
  pinned: number;
  current: number;
  change: number;
}

export interface BuildChange extends Omit<Group, 'members'> {
  startedMw: Change;
  /** How much sooner the average megawatt is started in the current plan; `null` unless both plans build some. */
  yearsEarlier: number | null;
}

export interface CostChange {
  nominalUsd: Change;
  worstCaseUsd: Change;
}

export interface PlanComparison {
  /** The groups that either plan builds, the largest change first. */
  builds: BuildChange[];
  costs: (CostChange & { component: CostComponent })[];
  total: CostChange;
  /** When either is false, the costs measure different things and their changes mean nothing. */
  sameCostBasis: boolean;
  sameCurrency: boolean;
  /** Over each plan's horizon, when both plans' emissions are known. */
  co2Tonnes?: Change;
}

interface Build {
  group: Group;
  startedMw: number;
  meanYear: number;
}

const changeOf = (pinned: number, current: number): Change => ({ pinned, current, change: current - pinned });

function buildsOf({ scenario, plan }: PlanInScenario, grouping: Grouping): Map<string, Build> {
  const builds = new Map<string, Build>();
  for (const group of groupsOf(scenario, grouping)) {
    const yearlyMw = byYear(plan, 'startedMw', group.members);
    const startedMw = sum(yearlyMw);
    if (startedMw === 0) continue;
    const meanYear = sum(yearlyMw, (mw, t) => mw * scenario.years[t].year) / startedMw;
    builds.set(group.label, { group, startedMw, meanYear });
  }
  return builds;
}

/** What is built more, less or earlier, and at what cost. Groups are matched by name, so the scenarios may differ. */
export function comparePlans(pinned: PlanInScenario, current: PlanInScenario, grouping: Grouping): PlanComparison {
  const [before, after] = [buildsOf(pinned, grouping), buildsOf(current, grouping)];
  const builds = [...new Map([...before, ...after]).values()].map(({ group: { label, family, existing } }) => {
    const [was, is] = [before.get(label), after.get(label)];
    const startedMw = changeOf(was?.startedMw ?? 0, is?.startedMw ?? 0);
    return { label, family, existing, startedMw, yearsEarlier: was && is ? was.meanYear - is.meanYear : null };
  });
  const between = (figure: (plan: PlanInScenario['plan']) => number): Change =>
    changeOf(figure(pinned.plan), figure(current.plan));
  const [tonnesBefore, tonnesAfter] = [pinned.plan.co2Tonnes, current.plan.co2Tonnes];
  return {
    builds: builds.sort((a, b) => Math.abs(b.startedMw.change) - Math.abs(a.startedMw.change)),
    costs: componentsIn(pinned.plan.worstCase, current.plan.worstCase).map((component) => ({
      component,
      nominalUsd: between((plan) => plan.nominal[component]),
      worstCaseUsd: between((plan) => plan.worstCase[component]),
    })),
    total: { nominalUsd: between((plan) => plan.nominalCostUsd), worstCaseUsd: between((plan) => plan.costUsd) },
    sameCostBasis: pinned.plan.costBasis === current.plan.costBasis,
    sameCurrency: pinned.scenario.settings.currency === current.scenario.settings.currency,
    co2Tonnes: tonnesBefore && tonnesAfter && changeOf(sum(tonnesBefore), sum(tonnesAfter)),
  };
}

import { groups, min } from 'd3-array';
import type { Solver } from '../../solver/solver';
import { buildModel, buildYearlyModel } from '../model/build';
import { type EnergyModel, evaluate, type RequirementRow } from '../model/model';
import { discountFactor } from '../model/prices';
import { MOST_STEP_COLUMNS, stepColumnCount } from '../model/rules/steps';
import { HOURLY_LIMITS, type Plan } from '../plan';
import type { Scenario } from '../scenario';
import { hasHours } from '../scenario';
import { rulesThatAre } from '../schema/rules';
import { Clock } from '../solve/clock';
import { planFixings } from '../solve/fixings';
import { HourlyRelaxation } from '../solve/hours/relaxation';
import { HourlySystem } from '../solve/hours/system';
import { type Attempt, type Point, Relaxation } from '../solve/relaxation';
import type { BindingLimit, MarginalCost, Marginals } from './results';

const PRICED_RULES = [...rulesThatAre('demand'), ...rulesThatAre('target')];

const byRule = (requirements: RequirementRow[]): RequirementRow[][] =>
  groups(requirements, ({ rule, subject }) => `${rule}/${subject}`).map(([, ofRule]) => ofRule);

/** The years in which a technology that can be expanded has no room for another unit. */
function potentialsReached({ technologies, years }: Scenario, plan: Plan): BindingLimit[] {
  return technologies.flatMap(({ name, existing, potentialMw, unitSizeMw }, i): BindingLimit[] => {
    if (existing || potentialMw === null) return [];
    const { capacityMw } = plan.technologies[i];
    const full = years.filter((_, t) => capacityMw[t] > 0 && capacityMw[t] + unitSizeMw > potentialMw + 1e-6);
    return full.length > 0 ? [{ rule: 'potential_mw', subject: name, years: full.map(({ year }) => year) }] : [];
  });
}

function binds(model: EnergyModel, requirement: RequirementRow, { values, rowDuals }: Point): boolean {
  const { row, rule, subject, amount, value, per } = requirement;
  // The model may set aside import power that it has no use for, so only a price shows that this limit binds.
  if (rule === 'import_max_mw') return Math.abs(rowDuals[row]) > 1e-6;
  const used = evaluate(amount, values);
  const allowed = value * (typeof per === 'number' ? per : evaluate(per, values));
  const inForce = allowed > 1e-6 || rule === 'co2_cap_t';
  if (rule !== 'step2_limit_mw') return inForce && Math.abs(used - allowed) < 1e-6;
  const sizesMw = model.scenario.technologies.flatMap((one) =>
    one.family === subject && !one.existing ? one.unitSizeMw : [],
  );
  return used > 0 && used + (min(sizesMw) ?? 0) / model.scale.mw > allowed + 1e-9;
}

/** Where the hours are too many to write out, the stores keep the plan's schedule. */
function relaxationFor(solver: Solver, scenario: Scenario, { protection, storeLevels }: Plan): Relaxation {
  if (!hasHours(scenario) || stepColumnCount(scenario) <= MOST_STEP_COLUMNS.quickest) {
    return new Relaxation(solver, buildModel(scenario, protection));
  }
  const relaxation = new HourlyRelaxation(
    solver,
    new HourlySystem(buildYearlyModel(scenario, protection), scenario.hours),
  );
  relaxation.freeze(storeLevels);
  return relaxation;
}

/** A MIP has no duals, so these come from the LP that is left when the plan's units and steps are fixed. */
export function marginalCosts(solver: Solver, scenario: Scenario, plan: Plan): Marginals {
  const relaxation = relaxationFor(solver, scenario, plan);
  const { model } = relaxation;
  let attempt: Attempt;
  try {
    attempt = relaxation.solve(new Clock(HOURLY_LIMITS.timeLimitS), planFixings(model, plan));
  } finally {
    relaxation.dispose();
  }
  if (attempt.status !== 'optimal') throw new Error('The plan does not fit this scenario.');
  const point = attempt;
  const { rowDuals } = point;

  const priced = model.requirements.filter(({ rule }) => PRICED_RULES.includes(rule));
  const costs = byRule(priced).map((ofRule): MarginalCost => {
    const usdPerMwh = scenario.years.map((): number | null => null);
    for (const { row, t, sense, exact } of ofRule) {
      const tightening = sense === 'atLeast' ? rowDuals[row] : -rowDuals[row];
      // Under a production credit, more demand can lower the cost.
      usdPerMwh[t] = (exact ? tightening : Math.max(0, tightening)) / discountFactor(scenario.settings, t);
    }
    return { rule: ofRule[0].rule, subject: ofRule[0].subject, usdPerMwh };
  });

  const limits = model.requirements.filter(({ rule }) => rule !== 'demand_mwh' && rule !== 'potential_mw');
  const binding = byRule(limits.filter((one) => binds(model, one, point))).map(
    (ofRule): BindingLimit => ({
      rule: ofRule[0].rule,
      subject: ofRule[0].subject,
      years: [...new Set(ofRule.map(({ t }) => scenario.years[t].year))].sort((a, b) => a - b),
    }),
  );
  return {
    costs: costs.filter(({ rule }) => rule !== 'co2_cap_t'),
    co2UsdPerTonne: costs.find(({ rule }) => rule === 'co2_cap_t')?.usdPerMwh,
    binding: [...binding, ...potentialsReached(scenario, plan)],
  };
}

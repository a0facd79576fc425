import type { CostComponent, RuleName, SolveProgress } from './plan';

export const COST_LABELS: Record<CostComponent, string> = {
  investment: 'Investment',
  surcharge: 'Fast-build surcharge',
  fixedOm: 'Fixed O&M',
  variableOm: 'Variable O&M',
  fuel: 'Fuel',
  imports: 'Imports',
};

export const RULE_LABELS: Record<RuleName, string> = {
  renewable_target: 'Renewable target',
  clean_target: 'Clean target',
  min_share: 'Minimum share',
  min_generation_mwh: 'Minimum generation',
  renewable_max_growth: 'Renewable growth limit',
  import_max_change: 'Import change limit',
  import_max_share: 'Import share limit',
  step2_limit_mw: 'Yearly build limit',
  potential_mw: 'Potential',
  reserve_margin: 'Reserve margin',
  demand_mwh: 'Demand',
  planned_retirements_mw: 'Planned retirements',
};

/** A rule's label with its family or technology, such as "Minimum share (Wind)". */
export function ruleLabel({ rule, subject }: { rule: RuleName; subject?: string }): string {
  return subject === undefined ? RULE_LABELS[rule] : `${RULE_LABELS[rule]} (${subject})`;
}

export const STAGE_LABELS: Record<SolveProgress['stage'], string> = {
  relaxing: 'Solving with fractions of units',
  bounding: 'Proving a lower bound',
  rounding: 'Rounding to whole units',
  searching: 'Searching for a better plan',
  diagnosing: 'Finding out why there is no plan',
};

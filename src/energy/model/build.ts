import type { Protection } from '../protection';
import type { Scenario } from '../scenario';
import { EnergyModel } from './model';
import { addBuildLimits } from './rules/build-limits';
import { addCapacityBalance, addUnits } from './rules/capacity';
import { addCo2Cap, addCo2Price } from './rules/carbon';
import { addNominalCosts, addWorstCaseCosts } from './rules/costs';
import { addDecommissioning } from './rules/decommissioning';
import { addDemand, addLostLoadCosts, addSurplusCosts } from './rules/demand';
import { addGenerationLimits } from './rules/generation';
import { addImportChange, addImportShare } from './rules/imports';
import { addPotentials } from './rules/potential';
import { addRenewableGrowth } from './rules/renewable-growth';
import { addConventionalReserve, addEnergyReserve } from './rules/reserve';
import { addRetirement } from './rules/retirement';
import { addSteps } from './rules/steps';
import { addSurcharge } from './rules/surcharge';
import { addCertificateCosts, addCleanTarget, addFamilyTargets, addRenewableTarget } from './rules/targets';
import { roundPotentialsDown } from './rules/whole-units';

type Rule = (model: EnergyModel, demandYears: boolean[]) => void;

/** What may be built and retired. The first two add the columns that the others use. */
const BUILDING_RULES: Rule[] = [
  addUnits,
  addRetirement,
  addCapacityBalance,
  addConventionalReserve,
  addPotentials,
  addBuildLimits,
];

/** How the plant that stands may be run. */
const DISPATCH_RULES: Rule[] = [
  addGenerationLimits,
  addDemand,
  addRenewableTarget,
  addCleanTarget,
  addFamilyTargets,
  addEnergyReserve,
  addRenewableGrowth,
  addImportShare,
  addImportChange,
  addCo2Cap,
];

/** The costs of running that have no deviation. */
const DISPATCH_COSTS: Rule[] = [addCo2Price, addCertificateCosts, addSurplusCosts, addLostLoadCosts];

function withRules(scenario: Scenario, demandYears: boolean[], rules: Rule[]): EnergyModel {
  const model = new EnergyModel(scenario);
  for (const addRule of rules) addRule(model, demandYears);
  return model;
}

/** The rules of dispatch alone, at nominal demand and without the uncertain costs. The caller fixes the capacity columns. */
export function buildDispatch(scenario: Scenario): EnergyModel {
  return withRules(scenario, [], [...DISPATCH_RULES, ...DISPATCH_COSTS]);
}

/** Everything that decides whether a plan exists, without costs. */
export function buildRules(scenario: Scenario, demandYears: boolean[]): EnergyModel {
  return withRules(scenario, demandYears, [...BUILDING_RULES, ...DISPATCH_RULES]);
}

/** The whole robust model, (RE_RP) of Theorem 3.1, with any hours written out. */
export function buildModel(scenario: Scenario, protection: Protection): EnergyModel {
  const model = buildYearlyModel(scenario, protection);
  addSteps(model);
  return model;
}

/** The same, but for the rules of single steps. */
export function buildYearlyModel(scenario: Scenario, { budgets, demandYears }: Protection): EnergyModel {
  const model = withRules(scenario, demandYears, [...BUILDING_RULES, ...DISPATCH_RULES, ...DISPATCH_COSTS]);
  roundPotentialsDown(model);
  addNominalCosts(model);
  addDecommissioning(model);
  addSurcharge(model);
  addWorstCaseCosts(model, budgets);
  return model;
}

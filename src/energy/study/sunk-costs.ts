import { sum } from 'd3-array';
import { costsOf } from '../check/cost';
import type { Plan } from '../plan';
import { recordOf } from '../record';
import type { Scenario } from '../scenario';
import { COMPONENTS, COST_COMPONENTS, UNCERTAIN, UNCERTAIN_COSTS } from '../schema/costs';
import type { Future } from './futures';

/** The part of a plan's cost that no dispatch changes, as a function of the future. */
export function sunkCostsOf(scenario: Scenario, plan: Plan): (future: Future) => number {
  const { nominal, worstCase: highest } = costsOf(
    scenario,
    plan,
    recordOf(UNCERTAIN_COSTS, () => Infinity),
  );
  const nominalUsd = sum(COST_COMPONENTS, (component) => (COMPONENTS[component].sunk ? nominal[component] : 0));
  return (future) =>
    nominalUsd +
    sum(UNCERTAIN_COSTS, (kind) => {
      const { component } = UNCERTAIN[kind];
      return COMPONENTS[component].sunk ? future[kind] * (highest[component] - nominal[component]) : 0;
    });
}

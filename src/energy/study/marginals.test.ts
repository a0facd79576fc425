import { expect, test } from 'vitest';
import { COST_BASES } from '../scenario';
import { newPlant, oldPlant, type Sketch, scenarioOf } from '../scenarios.testing';
import { planOf, solver } from '../solve/solved.testing';
import { marginalCosts } from './marginals';
import type { Marginals } from './results';

function marginals(sketch: Sketch, percent = 0): Marginals {
  const scenario = scenarioOf(sketch);
  return marginalCosts(solver, scenario, planOf(scenario, percent));
}

test.each(COST_BASES)("on the %s basis, prices are the marginal plant's, in each year's own dollars", (costBasis) => {
  const { costs, binding } = marginals({
    demandMw: [100, 100],
    technologies: [oldPlant('Gas', 200, 30), oldPlant('Biomass', 200, 50, { renewable: true })],
    years: { renewableTarget: [0, 0.25] },
    settings: { costBasis, discountRate: 0.1 },
  });
  expect(costs).toEqual([
    { rule: 'demand_mwh', usdPerMwh: [expect.closeTo(30), expect.closeTo(0.75 * 30 + 0.25 * 50)] },
    { rule: 'renewable_target', usdPerMwh: [null, expect.closeTo(20)] },
  ]);
  expect(binding).toEqual([{ rule: 'renewable_target', years: [2031] }]);
});

test('a protected plan is priced at its worst case', () => {
  const technologies = [oldPlant('Gas', 200, 30, { years: { variableOmDeviation: 0.5 } })];
  expect(marginals({ demandMw: [100], technologies }, 100).costs[0].usdPerMwh).toEqual([expect.closeTo(45)]);
});

test('a limit on building binds when no further unit fits', () => {
  const { binding } = marginals({
    demandMw: [100],
    technologies: [oldPlant('Gas', 200, 90), newPlant('Wind', { potentialMw: 29 }), newPlant('Solar')],
    families: { Solar: { step2LimitMw: 35 }, Wind: { step2LimitMw: 30 } },
  });
  expect(binding).toEqual([
    { rule: 'step2_limit_mw', subject: 'Solar', years: [2030] },
    { rule: 'potential_mw', subject: 'Wind', years: [2030] },
  ]);
});

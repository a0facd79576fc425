import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Conflict, Infeasible } from '../plan';
import { scenarioFromFolder } from '../read/from-folder.testing';
import type { Scenario } from '../scenario';
import { HOURS, newPlant, oldPlant, randomScenario, type Sketch, scenarioOf } from '../scenarios.testing';
import { diagnosisOf, outcomeOf } from '../solve/solved.testing';

const green = { renewable: true, clean: true };
const diagnosis = (sketch: Sketch, percent = 0): Infeasible => diagnosisOf(scenarioOf(sketch), percent);
const brief = ({ conflicts }: Infeasible): unknown[] =>
  conflicts.map(({ remedy, rule, year, reachable }) => [remedy, rule, year, Number(reachable.toPrecision(5))]);

test('a target that comes before any new plant is blamed first, with the share that is possible', async () => {
  const { conflicts } = diagnosisOf(await scenarioFromFolder('src/energy/fixtures/target-too-early'));
  // The old hydro plant's whole output, over the 80% of demand that cannot be imported.
  const possible = (250 * 0.45 * HOURS * 0.955) / (0.8 * 4_200_000);
  expect(conflicts[0]).toMatchObject({
    rule: 'renewable_target',
    year: 2027,
    shortfall: expect.closeTo(0.6 - possible, 6),
  });
  expect(conflicts[0].message).toBe(
    'The 60% renewable target for 2027 cannot be met: at most 28.01% is possible, because no new renewable plant ' +
      'can run before 2028. Lower renewable_target to 28.01% or less.',
  );
  expect(conflicts.map(({ rule }) => rule)).not.toContain('demand_mwh');
});

test('the limits that clash with a target are offered as other ways out', () => {
  const found = diagnosis({
    demandMw: [100, 100],
    technologies: [oldPlant('Gas', 100, 10), newPlant('Wind', { ...green, potentialMw: 40 })],
    years: { renewableTarget: [0, 0.5] },
  });
  expect(brief(found)).toEqual([
    [0, 'renewable_target', 2031, 0.4],
    [1, 'import_max_share', 2031, 0.2],
    [2, 'potential_mw', 2031, 50],
  ]);
  expect(found.conflicts[0].message).toMatch(/given .*the potential/);
  expect(found.conflicts[2].message).toContain('Raise potential_mw to 50 MW or more.');
});

test('a share is the best possible, even where that takes more generation than is needed', () => {
  const found = diagnosis({
    demandMw: [10],
    technologies: [oldPlant('Wind', 100, 0, { renewable: true }), oldPlant('Hydro', 60, 0, green)],
    families: { Wind: { minGenerationMwh: 40 * HOURS } },
    years: { cleanTarget: 0.7 },
  });
  expect(brief(found)).toEqual([[0, 'clean_target', 2030, 0.6]]);
});

test('a limit is blamed before demand', () => {
  const found = diagnosis({
    demandMw: [100],
    technologies: [newPlant('Gas')],
    families: { Gas: { step2LimitMw: 70 } },
  });
  expect(brief(found)).toEqual([
    [0, 'import_max_share', 2030, 0.3],
    [1, 'step2_limit_mw', 2030, 100],
  ]);
});

test('growth from nothing needs the limit removed', () => {
  const { conflicts } = diagnosis({
    demandMw: [100, 100],
    technologies: [oldPlant('Gas', 100, 10), newPlant('Wind', { ...green, leadTimeYears: 1 })],
    years: { renewableTarget: [0, 0.5], renewableMaxGrowth: 0.2 },
  });
  const growth = conflicts.find(({ rule }) => rule === 'renewable_max_growth');
  expect(growth?.message).toContain('Leave renewable_max_growth blank for 2031.');
});

test('a clash that only whole units cause is named as such', () => {
  const found = diagnosis({
    demandMw: [100],
    technologies: [oldPlant('Gas', 100, 10), newPlant('Wind', { ...green, unitSizeMw: 30, potentialMw: 55 })],
    years: { renewableTarget: 0.5 },
  });
  expect(found.wholeUnitsOnly).toBe(true);
  expect(brief(found)).toContainEqual([0, 'renewable_target', 2030, 0.3]);
  expect(brief(found)).toContainEqual([2, 'potential_mw', 2030, 60]);
  expect(found.conflicts[0].message).toContain('with whole units');
});

test('when only protection fails, the largest Γ that works is given', () => {
  const sketch = {
    demandMw: [50, 95, 50, 50],
    technologies: [oldPlant('Gas', 100, 10)],
    years: { demandDeviation: 0.1 },
  };
  // The second year is the third from last, and 62.5% of four years rounds to three.
  expect(diagnosis(sketch, 100).largestGammaPercent).toBe(62);
  expect(outcomeOf(scenarioOf(sketch), 62).status).toBe('optimal');
  expect(diagnosis({ ...sketch, demandMw: [50, 105, 50, 50] }, 100).largestGammaPercent).toBeUndefined();
});

test('retiring more than stands is blamed on the retirement', () => {
  const coal = oldPlant('Coal', 100, 10, { years: { plannedRetirementsMw: [70, 50] } });
  expect(brief(diagnosis({ demandMw: [0, 0], technologies: [coal] }))).toEqual([
    [0, 'planned_retirements_mw', 2031, 30],
  ]);
});

function follow(scenario: Scenario, { rule, year, subject, asked, reachable }: Conflict): void {
  const t = year - scenario.years[0].year;
  const key = rule.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  const holders = [
    scenario.settings,
    scenario.years[t],
    scenario.families.find(({ name }) => name === subject)?.years[t],
    scenario.technologies.find(({ name }) => name === subject),
  ];
  const value = reachable === Infinity ? null : Math.max(0, reachable * (reachable > asked ? 1.0001 : 0.9999));
  Object.assign(holders.find((holder) => holder && key in holder) ?? {}, { [key]: value });
}

test('following any one remedy leaves no conflict that fractions of units could not meet', () => {
  let followed = 0;
  const property = fc.property(fc.noBias(fc.integer({ min: 1, max: 1e9 })), (seed) => {
    const tight = randomScenario(seed);
    Object.assign(tight.years[1], { renewableTarget: 0.9, demandMwh: 2 * tight.years[1].demandMwh });
    const outcome = outcomeOf(tight, 0, 1);
    if (outcome.status !== 'infeasible') return;
    expect(outcome.conflicts).not.toEqual([]);
    for (const remedy of new Set(outcome.conflicts.map((conflict) => conflict.remedy))) {
      const mended = structuredClone(tight);
      for (const conflict of outcome.conflicts) if (conflict.remedy === remedy) follow(mended, conflict);
      const after = outcomeOf(mended, 0, 1);
      const asFarAsPromised = after.status === 'infeasible' && after.wholeUnitsOnly && !outcome.wholeUnitsOnly;
      expect(after.status === 'optimal' || asFarAsPromised, JSON.stringify([remedy, outcome, after])).toBe(true);
      followed++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 20, endOnFailure: true });
  expect(followed).toBeGreaterThan(10);
});

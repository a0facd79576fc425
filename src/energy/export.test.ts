import { expect, test } from 'vitest';
import { withSession } from '../solver/solver';
import { exportModel } from './export';
import { protectionAt } from './protection';
import { newPlant, randomScenario, scenarioOf } from './scenarios.testing';
import { planOf, solver } from './solve/solved.testing';

const FORMATS = ['lp', 'mps'] as const;

function optimumOf(text: string, format: 'lp' | 'mps'): number {
  return withSession(solver.read(text, format), (session) => {
    session.setOptions({ mip_rel_gap: 0 });
    expect(session.solve(120)).toBe('optimal');
    return session.objective();
  });
}

test.each(FORMATS)('an %s file, read back, has the same optimum and readable names', (format) => {
  const scenario = randomScenario(42);
  const text = exportModel(solver, scenario, protectionAt(scenario, 40), format);
  expect(text).toContain('GW, TWh and millions of dollars');
  expect(text).toContain('units_Solar_A_2030');
  expect(text).toContain('renewable_target_2032');
  expect((1e6 * optimumOf(text, format)) / planOf(scenario, 40).costUsd).toBeCloseTo(1, 6);
});

test.each(FORMATS)('names from a file cannot break an %s file', (format) => {
  const technologies = ['a: b\nEnd', 'a+b End', '__proto__', '太陽', '風'].map((name) =>
    newPlant(name, { potentialMw: 10 }),
  );
  const scenario = scenarioOf({ demandMw: [45], technologies });
  expect(optimumOf(exportModel(solver, scenario, protectionAt(scenario, 0), format), format)).toBeCloseTo(5000);
});

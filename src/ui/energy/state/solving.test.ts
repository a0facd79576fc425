import { expect, test, vi } from 'vitest';
import { noticesOf } from '../../../energy/report';
import { oldPlant, scenarioOf } from '../../../energy/scenarios.testing';
import { planOf } from '../../../energy/solve/solved.testing';
import { known, solve } from './solving';

const scenario = scenarioOf({ demandMw: [10], technologies: [oldPlant('Gas', 20, 1)] });
const plan = planOf(scenario);
const faulty = { ...plan, solverFault: 'HiGHS failed.' };

test('a plan kept from a failed solve is not cached, and its worker is replaced', async () => {
  const input = { loaded: { id: 1, value: { scenario } }, protection: plan.protection, costBasis: 'published' };
  const worker = { run: vi.fn().mockResolvedValueOnce(faulty).mockResolvedValueOnce(plan), stop: vi.fn() };
  const { signal } = new AbortController();
  expect(await solve(worker, input, signal)).toBe(faulty);
  expect(known(input)).toBeUndefined();
  await solve(worker, input, signal);
  expect(known(input)).toBe(plan);
  expect(worker.stop).toHaveBeenCalledOnce();
});

test('the failure is a warning, given once for several plans', () => {
  expect(noticesOf(scenario, [plan, faulty, faulty])).toEqual([
    { level: 'warning', text: expect.stringMatching(/best plan.*HiGHS failed/) },
  ]);
});

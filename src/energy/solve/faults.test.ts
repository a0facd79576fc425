import { afterEach, expect, test, vi } from 'vitest';
import { Session, SolverError } from '../../solver/session';
import { newPlant, scenarioOf } from '../scenarios.testing';
import { planOf, solver } from './solved.testing';

// Fractions of units would cost $2.5M, so only the search can prove that $3M is the least.
const scenario = scenarioOf({ demandMw: [25], technologies: [newPlant('Gas')] });

/** Makes HiGHS throw from `run` in the sessions that `breaks` picks, by their order and whether they hold a MIP. */
function breakSessions(breaks: (opened: number, isMip: boolean) => boolean): void {
  const open = solver.open.bind(solver);
  let opened = 0;
  vi.spyOn(solver, 'open').mockImplementation((program, options) => {
    const session = open(program, options);
    if (!breaks(opened++, !options?.relaxed)) return session;
    const { model } = session as unknown as { model: object };
    const run = (): never => {
      throw new Error('HiGHS run returned an error');
    };
    const get = (target: object, key: string): unknown => {
      const member = key === 'run' ? run : Reflect.get(target, key);
      return typeof member === 'function' ? member.bind(target) : member;
    };
    return new Session(new Proxy(model, { get }) as never);
  });
}

afterEach(() => vi.restoreAllMocks());

test('an error in a warm solve reaches the cold retry', () => {
  breakSessions((opened) => opened === 0);
  expect(planOf(scenario, 0, 0.2)).toMatchObject({ status: 'optimal', costUsd: 3e6, lowerBoundUsd: 2.5e6 });
});

test('an error in the search keeps the best plan, and says so', () => {
  breakSessions((_, isMip) => isMip);
  const plan = planOf(scenario);
  expect(plan).toMatchObject({ status: 'feasible', costUsd: 3e6, lowerBoundUsd: 2.5e6 });
  expect(plan.solverFault).toContain('HiGHS run returned an error');
});

test('errors throughout give a clear message that does not blame time', () => {
  breakSessions(() => true);
  expect(() => planOf(scenario)).toThrow(SolverError);
  expect(() => planOf(scenario)).toThrow(/failed on this model.*More time would not help/);
});

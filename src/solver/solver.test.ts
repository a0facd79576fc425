import { expect, test } from 'vitest';
import { portableNames } from './names';
import { atLeast, atMost, equalTo, Program } from './program';
import { Solver, withSession } from './solver';

const solver = await Solver.load();

/** max 5a + 4b with 6a + 4b ≤ 24 and a + 2b ≤ 6: 21 at (3, 1.5), or 20 at (4, 0) in whole numbers. */
function workshop() {
  const program = new Program();
  const a = program.addColumn('make =tables, oak', { cost: -5, integer: true });
  const b = program.addColumn('make chairs', { cost: -4, integer: true });
  program.addRow(
    'wood',
    [
      [a, 2],
      [b, 4],
      [a, 4],
    ],
    atMost(24),
  );
  program.addRow(
    'hours',
    [
      [a, 1],
      [b, 2],
    ],
    atMost(6),
  );
  return program;
}

const optimum = (opened) =>
  withSession(opened, (session) => {
    expect(session.solve(10)).toBe('optimal');
    return session.objective();
  });

test('solves a program in whole numbers, or relaxed', () => {
  expect(optimum(solver.open(workshop()))).toBeCloseTo(-20, 9);
  expect(optimum(solver.open(workshop(), { relaxed: true }))).toBeCloseTo(-21, 9);
});

test('minimises a sum of squares', () => {
  const program = new Program();
  const x = program.addColumn('x', { squareCost: 1 });
  const y = program.addColumn('y', { squareCost: 3 });
  program.addRow(
    'sum',
    [
      [x, 1],
      [y, 1],
    ],
    equalTo(1),
  );
  expect(optimum(solver.open(program))).toBeCloseTo(0.75, 6);
});

test('says when a change makes the program infeasible', () => {
  withSession(solver.open(workshop(), { relaxed: true }), (session) => {
    session.setColumnBounds(0, atLeast(5));
    expect(session.solve(10)).toBe('infeasible');
  });
});

test.each(['lp', 'mps'])('an %s export reads back with the same optimum', (format) => {
  const text = solver.write(workshop(), format);
  expect(text).toContain('make_tables_oak');
  expect(optimum(solver.read(text, format))).toBeCloseTo(-20, 9);
});

test('refuses a coefficient that is not finite', () => {
  expect(() => new Program().addColumn('x', { cost: Number.NaN })).toThrow(/NaN in x/);
  expect(() => new Program().addRow('r', [[0, Infinity]], atMost(1))).toThrow(/Infinity in r/);
});

test('names that differ only in punctuation stay different', () => {
  expect(portableNames(['w A.B', 'w A-B', 'w A_B_2', 'w Éa'])).toEqual(['w_A_B', 'w_A_B_2', 'w_A_B_2_2', 'w_Ea']);
});

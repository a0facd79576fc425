import { atLeast, type Bounds, type Program, type Term } from './program';

/** Just above the LP's feasibility tolerance, so that a tangent is never added twice. */
const TOLERANCE = 3e-9;

export interface Cut {
  terms: Term[];
  bounds: Bounds;
}

/**
 * Turns a program's squares c x² into columns t ≥ c (2 a x − a²), which makes it linear. The function returned gives
 * the tangents that a solution still violates; when it gives none, the solution is optimal for the squares too.
 */
export function replaceSquares(program: Program): (values: Float64Array) => Cut[] {
  const squares = [...program.columns.entries()]
    .filter(([, { squareCost }]) => squareCost > 0)
    .map(([x, column]) => {
      const square = { x, c: column.squareCost, t: program.addColumn(`square ${column.name}`, { cost: 1 }) };
      column.squareCost = 0;
      return square;
    });
  return (values) =>
    squares
      .filter(({ x, c, t }) => c * values[x] ** 2 - values[t] > TOLERANCE)
      .map(({ x, c, t }) => ({
        terms: [
          [t, 1],
          [x, -2 * c * values[x]],
        ],
        bounds: atLeast(-c * values[x] ** 2),
      }));
}

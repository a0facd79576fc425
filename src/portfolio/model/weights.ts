import { sum } from 'd3-array';
import { atLeast, atMost, equalTo, Program, type Term } from '../../solver/program';
import type { Limits } from '../problem';

const ones = (columns: number[]): Term[] => columns.map((column) => [column, 1]);

/** Σ |xᵢ − hᵢ| = 2 Σ (xᵢ − hᵢ)⁺ − Σ x + Σ h, so only purchases need columns. Holdings outside the assets are sold. */
function addTurnover(program: Program, assets: string[], { max, current }: NonNullable<Limits['turnover']>): void {
  const held = new Map(current.map(({ asset, weight }) => [asset, weight]));
  const purchases = assets.map((name, column) => {
    const weight = held.get(name);
    if (!weight) return column;
    const bought = program.addColumn(`bought ${name}`);
    program.addRow(
      `purchase ${name}`,
      [
        [bought, 1],
        [column, -1],
      ],
      atLeast(-weight),
    );
    return bought;
  });
  program.addRow('turnover', ones(purchases), atMost((max + 1 - sum(held.values())) / 2));
}

/** What every model starts from: Σ xᵢ = 1, x ≥ 0, and the user's limits. Column i is asset i's weight. */
export function weightsProgram(assets: string[], limits: Limits): Program {
  const program = new Program();
  const columns = new Map(
    assets.map((name) => [name, program.addColumn(`weight ${name}`, { upper: limits.maxWeight })]),
  );
  const among = (names: string[]): Term[] => ones(names.flatMap((name) => columns.get(name) ?? []));
  program.addRow('fully invested', among(assets), equalTo(1));
  for (const { asset, min, max } of limits.assetBounds ?? []) {
    program.addRow(`bound ${asset}`, among([asset]), { lower: min, upper: max });
  }
  for (const { name, assets: members, min, max } of limits.groups ?? []) {
    if (min !== undefined || max !== undefined) {
      program.addRow(`group ${name}`, among(members), { lower: min, upper: max });
    }
  }
  if (limits.turnover) addTurnover(program, assets, limits.turnover);
  return program;
}

/** xᵢ ≤ u. Returns u's column. */
export function addLargestWeight(program: Program, assets: string[]): number {
  const largest = program.addColumn('largest weight');
  assets.forEach((name, column) => {
    program.addRow(
      `at most largest ${name}`,
      [
        [column, 1],
        [largest, -1],
      ],
      atMost(0),
    );
  });
  return largest;
}

export const perAsset = (values: number[], scale = 1): Term[] => values.map((value, column) => [column, value * scale]);

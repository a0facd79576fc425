import { format } from 'd3-format';
import { type Solver, withSession } from '../../solver/solver';
import { InputError } from '../../tables/input';
import type { Limits } from '../problem';
import { LP_OPTIONS, TIME_LIMIT_S } from './reach';
import { weightsProgram } from './weights';

const percent = format('.4~p');
const MOST_NAMED = 12;

/** One limit that can be named and left out by itself. */
interface Single {
  words: string;
  limits: Limits;
}

function sides<Bounded extends { min?: number; max?: number }>(
  bounded: Bounded,
  name: string,
  wrap: (side: Bounded) => Limits,
): Single[] {
  const { min, max } = bounded;
  return [
    ...(min ? [{ words: `at least ${percent(min)} in ${name}`, limits: wrap({ ...bounded, max: undefined }) }] : []),
    ...(max === undefined
      ? []
      : [{ words: `at most ${percent(max)} in ${name}`, limits: wrap({ ...bounded, min: undefined }) }]),
  ];
}

function singles(assets: string[], { maxWeight, assetBounds = [], groups = [], turnover }: Limits): Single[] {
  const chosen = new Set(assets);
  const label = (asset: string): string => (chosen.has(asset) ? asset : `${asset} (not among the chosen assets)`);
  return [
    ...(maxWeight === undefined ? [] : [{ words: `a largest weight of ${percent(maxWeight)}`, limits: { maxWeight } }]),
    ...assetBounds.flatMap((bound) => sides(bound, label(bound.asset), (side) => ({ assetBounds: [side] }))),
    ...groups.flatMap((group) => sides(group, `the group ${group.name}`, (side) => ({ groups: [side] }))),
    ...(turnover ? [{ words: `a turnover of at most ${percent(turnover.max)}`, limits: { turnover } }] : []),
  ];
}

function joined(parts: Single[]): Limits {
  return {
    ...Object.assign({}, ...parts.map((part) => part.limits)),
    assetBounds: parts.flatMap((part) => part.limits.assetBounds ?? []),
    groups: parts.flatMap((part) => part.limits.groups ?? []),
  };
}

export function limitsCanBeMet(solver: Solver, assets: string[], limits: Limits): boolean {
  const opened = solver.open(weightsProgram(assets, limits), { options: LP_OPTIONS });
  return withSession(opened, (session) => session.solve(TIME_LIMIT_S) !== 'infeasible');
}

/** Junker's QuickXplain: a subset of `open` that clashes with `kept`, and from which no limit can be dropped. */
function smallestClash(kept: Single[], open: Single[], clash: (parts: Single[]) => boolean): Single[] {
  if (kept.length > 0 && clash(kept)) return [];
  if (open.length === 1) return open;
  const first = open.slice(0, open.length >> 1);
  const fromSecond = smallestClash([...kept, ...first], open.slice(first.length), clash);
  return [...smallestClash([...kept, ...fromSecond], first, clash), ...fromSecond];
}

/** Throws, naming the limits, when no portfolio can meet them all. */
export function refuseClashingLimits(solver: Solver, assets: string[], limits: Limits): void {
  const { maxWeight } = limits;
  if (maxWeight !== undefined && maxWeight * assets.length < 1 - 1e-9) {
    throw new InputError({
      file: 'Limits',
      cause: `With a largest weight of ${percent(maxWeight)}, ${assets.length} assets can hold only ${percent(maxWeight * assets.length)} of the money.`,
      cure: `Raise the largest weight to at least ${percent(Math.ceil(1e4 / assets.length) / 1e4)}, or choose more assets.`,
    });
  }
  const all = singles(assets, limits);
  if (all.length === 0 || limitsCanBeMet(solver, assets, limits)) return;
  const clashing = smallestClash([], all, (parts) => !limitsCanBeMet(solver, assets, joined(parts)));
  const named = clashing.slice(0, MOST_NAMED).map((part) => part.words);
  if (clashing.length > MOST_NAMED) named.push(`${clashing.length - MOST_NAMED} more limits`);
  throw new InputError({
    file: 'Limits',
    cause: `No fully invested portfolio can have ${new Intl.ListFormat('en-GB').format(named)}.`,
    cure: clashing.length > 1 ? 'Loosen one of these limits.' : 'Loosen this limit.',
  });
}

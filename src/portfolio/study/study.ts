import type { Solver } from '../../solver/solver';
import { type Allocation, allocate } from '../model/allocate';
import { withOptimiser } from '../model/optimiser';
import type { PortfolioProblem } from '../problem';
import { candidates } from './candidates';
import type { Distribution } from './distribution';
import { simulate } from './simulate';
import type { SimulationSettings } from './simulation-settings';
import type { Sweep, SweepPoint } from './sweep';

export interface MenuEntry extends SweepPoint {
  distribution: Distribution;
  candidate: boolean;
}

export interface MenuStudy {
  grid: number[];
  /** The first entry is the benchmark, ε = 0. Empty when w is out of reach even there. */
  menu: MenuEntry[];
  goldfarbIyengar: { allocation: Allocation; distribution?: Distribution };
}

/** Simulates a sweep's menu and Goldfarb and Iyengar's portfolio on the same scenarios, and marks the candidates. */
export function studyMenu(
  solver: Solver,
  problem: PortfolioProblem,
  { menu, minReturn }: Sweep,
  settings: SimulationSettings,
  onProgress?: (share: number) => void,
): MenuStudy {
  const allocation = withOptimiser(solver, { ...problem, model: 'goldfarb-iyengar' }, (optimiser) =>
    allocate(optimiser, { epsilon: 0, minReturn }),
  );
  const portfolios = [...menu, ...(allocation.status === 'optimal' ? [allocation] : [])].map((p) => p.holdings);
  const { grid, distributions } = simulate(problem.fit, portfolios, settings, (done) =>
    onProgress?.(done / portfolios.length),
  );
  const hasBenchmark = menu[0]?.epsilon === 0;
  const marked = new Set(hasBenchmark ? candidates(distributions[0], distributions.slice(0, menu.length)) : []);
  return {
    grid,
    menu: menu.map((point, index) => ({ ...point, distribution: distributions[index], candidate: marked.has(index) })),
    goldfarbIyengar: { allocation, distribution: distributions[menu.length] },
  };
}

import { Solver } from '../solver/solver';
import { wasmUrl } from '../solver/wasm-url';

let loading: Promise<Solver> | undefined;

/** The worker's one instance of HiGHS. */
export function loadSolver(): Promise<Solver> {
  loading ??= Solver.load(wasmUrl);
  return loading;
}

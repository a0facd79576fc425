import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** With more cores than this, V8's optimiser has cores to itself, and its defaults are left alone. */
const FEW_CORES = 2;

/** About how many bytes of a wasm function run before V8 optimises it. Its own figure is 1.8 million in Node 20. */
const TIERING_BUDGET = 100_000_000;

/**
 * V8 starts wasm unoptimised, and optimises the busy functions on up to four other threads. For HiGHS that is more work
 * than a short solve itself, and takes the solve's core. So it gets one thread, and only the busiest functions.
 * Call this before the solver is loaded.
 */
export function tuneWasmTiering(): void {
  if (availableParallelism() > FEW_CORES) return;
  setFlagsFromString('--wasm-num-compilation-tasks=1');
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET}`);
}

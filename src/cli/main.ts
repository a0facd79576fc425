#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { SolverError } from '../solver/session';
import { InputError } from '../tables/input';
import { addBacktest } from './commands/backtest';
import { addEnergy } from './commands/energy/command';
import { addInspect } from './commands/inspect/command';
import { addPortfolio } from './commands/portfolio/command';
import { addServe } from './commands/serve/command';
import { addSimulate } from './commands/simulate';
import { addSweep } from './commands/sweep';
import { EXIT } from './output';
import { tuneWasmTiering } from './wasm-tiering';

tuneWasmTiering();

const program = new Command('ballast')
  .description(description)
  .version(version)
  .exitOverride()
  .enablePositionalOptions()
  .showSuggestionAfterError();

addServe(program);
addPortfolio(program);
addSweep(program);
addSimulate(program);
addBacktest(program);
addEnergy(program);
addInspect(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.solved : EXIT.badInput;
  } else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = EXIT.badInput;
  } else if (error instanceof SolverError) {
    console.error(error.message);
    process.exitCode = EXIT.fault;
  } else {
    // Left uncaught, a fault inside HiGHS would print its whole minified source line.
    console.error(`Ballast met a fault of its own: ${error instanceof Error ? error.stack : error}`);
    process.exitCode = EXIT.fault;
  }
}

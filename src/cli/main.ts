#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { InputError } from '../tables/input';
import { EXIT } from './output';
import { addServe } from './serve';

const program = new Command('ballast')
  .description(description)
  .version(version)
  .exitOverride()
  .enablePositionalOptions()
  .showSuggestionAfterError();

addServe(program);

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
  } else {
    throw error;
  }
}

import { Command } from 'commander';
import { onTestFinished, vi } from 'vitest';
import { addEnergy } from './command';

/** Runs an energy command within a test, and gives what it printed. */
export async function ballast(...args: string[]): Promise<{ out: string; status: unknown }> {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  log.mockClear();
  vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => {
    vi.restoreAllMocks();
    process.exitCode = undefined;
  });
  const program = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  addEnergy(program);
  await program.parseAsync(args, { from: 'user' });
  return { out: log.mock.calls.join('\n'), status: process.exitCode ?? 0 };
}

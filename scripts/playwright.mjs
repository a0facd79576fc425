import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const CLI = createRequire(import.meta.url).resolve('@playwright/test/cli');

/**
 * Runs Playwright's command and gives its exit status. Node runs it directly, so no system needs a shell.
 * @type {(args: string[], options?: import('node:child_process').SpawnSyncOptions) => number}
 */
export function runPlaywright(args, options) {
  return spawnSync(process.execPath, [CLI, ...args], { stdio: 'inherit', ...options }).status ?? 1;
}

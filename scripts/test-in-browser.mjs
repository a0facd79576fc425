// Runs the Playwright tests on the built page. Arguments are passed on.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { findBrowser } from './find-browser.mjs';

const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
const run = spawnSync(process.execPath, [playwright, 'test', ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: { ...process.env, BALLAST_BROWSER: findBrowser() },
});
process.exitCode = run.status ?? 1;

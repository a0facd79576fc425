// Runs the Playwright tests on the built page. Arguments are passed on.
import { findBrowser } from './find-browser.mjs';
import { runPlaywright } from './playwright.mjs';

const env = { ...process.env, BALLAST_BROWSER: findBrowser() };
process.exitCode = runPlaywright(['test', ...process.argv.slice(2)], { env });

import { defineConfig } from '@playwright/test';

/** Set BALLAST_URL to test a page that is already being served, or BALLAST_PORT to serve it on another port. */
const served = process.env.BALLAST_URL;
const port = Number(process.env.BALLAST_PORT ?? 4719);

export default defineConfig({
  testDir: 'e2e',
  timeout: 180_000,
  expect: { timeout: 60_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: served ?? `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    actionTimeout: 60_000,
    launchOptions: {
      executablePath: process.env.BALLAST_BROWSER || undefined,
      args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
    },
  },
  webServer: served ? undefined : { command: `node dist-cli/ballast.js --port ${port}`, port },
});

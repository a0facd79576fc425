import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { CHROMIUM, installedPath } from './browser-paths.mjs';
import { runPlaywright } from './playwright.mjs';

const INSTALL_LIMIT_MS = 900_000;

function fromPlaywright() {
  const path = chromium.executablePath();
  if (existsSync(path)) return path;
  const status = runPlaywright(['install', 'chromium', '--no-shell'], { timeout: INSTALL_LIMIT_MS });
  return status === 0 ? path : undefined;
}

function fromDebian() {
  const mayInstall = process.platform === 'linux' && process.getuid() === 0;
  if (!mayInstall) return undefined;
  const install = 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium';
  spawnSync(install, { shell: true, stdio: 'inherit', timeout: INSTALL_LIMIT_MS });
  return installedPath(CHROMIUM);
}

/** The path of a Chromium, Chrome or Edge. Chromium is installed first if there is none. */
export function findBrowser() {
  const path = installedPath(CHROMIUM) ?? fromPlaywright() ?? fromDebian();
  if (!path) throw new Error('No browser was found. Install Chromium or Chrome, and set BALLAST_BROWSER to its path.');
  return path;
}

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit', timeout: 900_000 }).status === 0;

function configured() {
  const path = process.env.BALLAST_BROWSER;
  if (path && !existsSync(path)) throw new Error(`BALLAST_BROWSER is ${path}, which does not exist.`);
  return path;
}

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function fromPlaywright() {
  const path = chromium.executablePath();
  return existsSync(path) || succeeds('npx playwright install chromium --no-shell') ? path : undefined;
}

function fromDebian() {
  const install = 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium';
  return process.getuid?.() === 0 && succeeds(install) ? onPath() : undefined;
}

/** The path of a Chromium, which is installed first if there is none. */
export function findBrowser() {
  const path = configured() || onPath() || fromPlaywright() || fromDebian();
  if (!path) throw new Error('No browser was found. Install Chromium or Chrome, and set BALLAST_BROWSER to its path.');
  return path;
}

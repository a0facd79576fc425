// Where Linux, macOS and Windows keep their browsers.
import { existsSync } from 'node:fs';
import { posix, win32 } from 'node:path';

/**
 * @typedef {object} Browser
 * @property {string} variable The environment variable that overrides the search.
 * @property {string[]} commands Its names on PATH, best first.
 * @property {string[]} windows Its paths within a folder of programs.
 * @property {string[]} mac Its paths within a folder of applications.
 *
 * @typedef {object} System
 * @property {string} platform
 * @property {Record<string, string | undefined>} env
 * @property {(path: string) => boolean} exists
 */

/** @type {Browser} */
export const CHROMIUM = {
  variable: 'BALLAST_BROWSER',
  commands: [
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    'chrome',
    'microsoft-edge',
    'msedge',
  ],
  windows: [
    'Chromium/Application/chrome.exe',
    'Google/Chrome/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
  ],
  mac: [
    'Chromium.app/Contents/MacOS/Chromium',
    'Google Chrome.app/Contents/MacOS/Google Chrome',
    'Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ],
};

/** @type {Browser} */
export const FIREFOX = {
  variable: 'BALLAST_FIREFOX',
  commands: ['firefox-esr', 'firefox'],
  windows: ['Mozilla Firefox/firefox.exe'],
  mac: ['Firefox.app/Contents/MacOS/firefox'],
};

/** @type {System} */
const THIS_SYSTEM = { platform: process.platform, env: process.env, exists: existsSync };

/** @type {(paths: typeof posix, folders: (string | undefined)[], names: string[]) => string[]} */
const within = (paths, folders, names) =>
  names.flatMap((name) => folders.filter(Boolean).map((folder) => paths.join(folder, name)));

/** @type {(browser: Browser, system: System) => string[]} */
function candidates({ commands, windows, mac }, { platform, env }) {
  const searchPath = env.PATH ?? '';
  if (platform === 'win32') {
    const folders = searchPath.replaceAll('"', '').split(win32.delimiter);
    // Of the endings in PATHEXT only this one serves: a driver starts its browser with no shell, which a .cmd needs.
    const programs = commands.map((command) => `${command}.exe`);
    const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
    return [...within(win32, folders, programs), ...within(win32, roots, windows)];
  }
  const onPath = within(posix, searchPath.split(posix.delimiter), commands);
  if (platform !== 'darwin') return onPath;
  const roots = ['/Applications', env.HOME && `${env.HOME}/Applications`];
  return [...onPath, ...within(posix, roots, mac)];
}

/**
 * The browser that its variable names, else one on PATH, else one in the usual install folders.
 * @type {(browser: Browser, system?: System) => string | undefined}
 */
export function installedPath(browser, system = THIS_SYSTEM) {
  const named = system.env[browser.variable];
  if (!named) return candidates(browser, system).find((path) => system.exists(path));
  if (!system.exists(named)) throw new Error(`${browser.variable} is ${named}, which does not exist.`);
  return named;
}

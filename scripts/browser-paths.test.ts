import { describe, expect, test } from 'vitest';
import { CHROMIUM, FIREFOX, installedPath } from './browser-paths.mjs';

const system =
  (platform: string, env: Record<string, string>) =>
  (browser, ...files: string[]) =>
    installedPath(browser, { platform, env, exists: (path) => files.includes(path) });

describe('on Windows', () => {
  const find = system('win32', {
    PATH: 'C:\\Windows;;"D:\\My Tools";E:\\bin\\',
    PROGRAMFILES: 'C:\\Program Files',
    'PROGRAMFILES(X86)': 'C:\\Program Files (x86)',
    LOCALAPPDATA: 'C:\\Users\\Ann Lee\\AppData\\Local',
  });
  const chrome = 'C:\\Users\\Ann Lee\\AppData\\Local\\Google\\Chrome\\Application\\chrome.exe';
  const edge = 'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe';

  test.each([
    [chrome, CHROMIUM],
    [edge, CHROMIUM],
    ['C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe', CHROMIUM],
    ['C:\\Users\\Ann Lee\\AppData\\Local\\Chromium\\Application\\chrome.exe', CHROMIUM],
    ['D:\\My Tools\\chrome.exe', CHROMIUM],
    ['C:\\Program Files\\Mozilla Firefox\\firefox.exe', FIREFOX],
    ['E:\\bin\\firefox.exe', FIREFOX],
  ])('%s is found', (path, browser) => {
    expect(find(browser, path)).toBe(path);
  });

  test('PATH comes before the install folders, and Chrome before Edge', () => {
    expect(find(CHROMIUM, chrome, 'E:\\bin\\chromium.exe')).toBe('E:\\bin\\chromium.exe');
    expect(find(CHROMIUM, edge, chrome)).toBe(chrome);
  });

  test('a script that needs a shell is passed over', () => {
    expect(find(CHROMIUM, 'E:\\bin\\chromium', 'E:\\bin\\chromium.cmd', edge)).toBe(edge);
  });
});

describe('on macOS', () => {
  const find = system('darwin', { PATH: '/usr/bin:/opt/homebrew/bin', HOME: '/Users/ann' });

  test.each([
    ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', CHROMIUM],
    ['/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge', CHROMIUM],
    ['/Users/ann/Applications/Chromium.app/Contents/MacOS/Chromium', CHROMIUM],
    ['/opt/homebrew/bin/chromium', CHROMIUM],
    ['/Applications/Firefox.app/Contents/MacOS/firefox', FIREFOX],
  ])('%s is found', (path, browser) => {
    expect(find(browser, path)).toBe(path);
  });
});

describe('on Linux', () => {
  const PATH = '/usr/local/bin::/usr/bin';

  test('each browser is found on PATH, and not in the working folder', () => {
    const find = system('linux', { PATH });
    const files = ['chromium', '/usr/bin/google-chrome', '/usr/bin/firefox-esr'];
    expect(find(CHROMIUM, ...files)).toBe('/usr/bin/google-chrome');
    expect(find(FIREFOX, ...files)).toBe('/usr/bin/firefox-esr');
  });

  test('a variable overrides the search, and is refused if it names nothing', () => {
    const find = system('linux', { PATH, BALLAST_FIREFOX: '/opt/my fox', BALLAST_BROWSER: '/opt/gone' });
    expect(find(FIREFOX, '/usr/bin/firefox', '/opt/my fox')).toBe('/opt/my fox');
    expect(() => find(CHROMIUM, '/usr/bin/chromium')).toThrow('BALLAST_BROWSER is /opt/gone, which does not exist.');
  });
});

test.each(['linux', 'darwin', 'win32'])('with no variables and no browser, %s has none', (platform) => {
  expect(system(platform, {})(FIREFOX)).toBeUndefined();
});

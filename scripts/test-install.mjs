// Installs Ballast outside the checkout, from `npm pack` and from the last commit's git URL, and uses it there.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
// On Windows `npm` and `ballast` are .cmd files, which Node's own spawn does not start.
import spawn from 'cross-spawn';

const scratch = mkdtempSync(join(tmpdir(), 'ballast install-'));

function run(command, args, cwd) {
  const { error, status, stdout, stderr } = spawn.sync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (error) throw error;
  assert.equal(status, 0, `${command} ${args.join(' ')} failed:\n${stderr}`);
  return stdout;
}

/** On Windows the server is the child of a shell, and would outlive it. */
function stop(server) {
  if (process.platform === 'win32') spawn.sync('taskkill', ['/pid', String(server.pid), '/t', '/f']);
  else server.kill();
}

async function checkServes(command, cwd) {
  const server = spawn(command, ['--port', '0'], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const url = String(line).match(/http:\S+/)[0];
    assert.match(await (await fetch(url)).text(), /<title>Ballast/);
    const wasm = readdirSync(join(cwd, 'node_modules/ballast/dist/assets')).find((name) => name.endsWith('.wasm'));
    assert.ok(WebAssembly.validate(await (await fetch(`${url}assets/${wasm}`)).arrayBuffer()));
  } finally {
    stop(server);
  }
}

async function check(name, source) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--no-audit', '--no-fund', source], cwd);
  const command = join(cwd, 'node_modules/.bin/ballast');
  const solve = (kind, example, ...args) =>
    JSON.parse(run(command, [kind, `node_modules/ballast/examples/${example}`, ...args, '--json'], cwd));

  const { worstCaseBeta } = solve('portfolio', 'dow-29.csv', '--epsilon', '0.001', '--min-return', '0.015');
  assert.ok(Math.abs(worstCaseBeta - 0.6649326476) < 1e-6, `worst-case beta ${worstCaseBeta}`);
  const { costUsd } = solve('energy', 'california');
  assert.ok(costUsd > 144_245e6 && costUsd < 144_245e6 * 1.002, `cost ${costUsd}`);
  await checkServes(command, cwd);
  console.log(`ok: installed from ${name}, it serves the page and solves both examples`);
}

try {
  run('npm', ['pack', '--pack-destination', scratch]);
  await check('npm-pack', join(scratch, readdirSync(scratch)[0]));
  await check('git-url', `git+${pathToFileURL(process.cwd())}#${run('git', ['rev-parse', 'HEAD']).trim()}`);
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}

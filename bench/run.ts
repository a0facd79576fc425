// `npm run bench` runs every part; `npm run bench -- energy` runs one. Each gets a process of its own.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';

const PARTS = ['portfolio', 'page', 'energy', 'command', 'hours', 'reading'];

const asked = process.argv.slice(2);
const unknown = asked.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`There is no benchmark "${unknown}". The parts are ${PARTS.join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const part of asked.length > 0 ? asked : PARTS) {
  const run = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', `bench/${part}.ts`], { stdio: 'inherit' });
  if (run.status !== 0) process.exitCode = 1;
}

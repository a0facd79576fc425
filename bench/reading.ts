// Reading at the usual size and at ten times that. Each case runs in a process of its own, for a true peak of memory.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, sum } from 'd3-array';
import { readInputFiles } from '../src/cli/files';
import { readScenario } from '../src/energy/read';
import { buildHistory, readPortfolioFiles } from '../src/portfolio/read';
import type { InputFile } from '../src/tables/input';
import { medianAndRange, report, verdict } from './measure';
import { longPrices, pricesByTicker, priceWorkbook, scenario, widePrices } from './reading-files';

interface Case {
  title: string;
  usual: number;
  write(size: number): InputFile[];
  read(files: InputFile[]): Promise<unknown>;
}

interface Cost {
  /** Processor time, which other work on the machine disturbs less than it does the clock. */
  ms: number;
  /** The peak of resident memory, above that of the process before it reads. */
  mb: number;
}

async function readHistory(files: InputFile[]): Promise<unknown> {
  const data = await readPortfolioFiles(files);
  return data.kind === 'estimates' ? data : buildHistory(data);
}

const CASES: Case[] = [
  {
    title: 'Wide CSV, 180 months',
    usual: 430,
    write: (assets) => widePrices(assets, 180, 'monthly'),
    read: readHistory,
  },
  {
    title: 'Wide CSV, 2,300 days',
    usual: 430,
    write: (assets) => widePrices(assets, 2300, 'daily'),
    read: readHistory,
  },
  { title: 'Long CSV, 180 months', usual: 430, write: longPrices, read: readHistory },
  { title: 'A file each, 180 months', usual: 430, write: pricesByTicker, read: readHistory },
  { title: 'Workbook, 180 months', usual: 430, write: priceWorkbook, read: readHistory },
  { title: 'Scenario, technology-years', usual: 3500, write: scenario, read: readScenario },
];

const RUNS = 3;

/** Ten times the job may cost this many times as much, which leaves room for caches and noise. */
const LARGEST_RATIO = 15;

async function measureHere({ read }: Case, folder: string): Promise<Cost> {
  const before = process.memoryUsage.rss();
  const start = process.cpuUsage();
  await read(readInputFiles([folder]));
  const { user, system } = process.cpuUsage(start);
  return { ms: (user + system) / 1000, mb: (process.resourceUsage().maxRSS * 1024 - before) / 1e6 };
}

function measureApart(index: number, size: number): Record<keyof Cost, number[]> & { fileMb: number } {
  const folder = mkdtempSync(join(tmpdir(), 'ballast-bench-'));
  try {
    const files = CASES[index].write(size);
    for (const { name, bytes } of files) writeFileSync(join(folder, name), bytes);
    const args = [...process.execArgv, process.argv[1], String(index), folder];
    const runs: Cost[] = Array.from({ length: RUNS }, () =>
      JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })),
    );
    const fileMb = sum(files, ({ bytes }) => bytes.length) / 1e6;
    return { ms: runs.map(({ ms }) => ms), mb: runs.map(({ mb }) => mb), fileMb };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compare({ title, usual }: Case, index: number): string[] {
  const [small, large] = [usual, 10 * usual].map((size) => measureApart(index, size));
  const growth = (field: keyof Cost): number => (median(large[field]) ?? 0) / (median(small[field]) ?? 0);
  const both = (field: keyof Cost): string => `${medianAndRange(small[field])} → ${medianAndRange(large[field])}`;
  const [time, memory] = [growth('ms'), growth('mb')];
  return [
    title,
    `${usual} → ${10 * usual}`,
    `${small.fileMb.toFixed(1)} → ${large.fileMb.toFixed(1)}`,
    both('ms'),
    time.toFixed(1),
    both('mb'),
    memory.toFixed(1),
    verdict(Math.max(time, memory) <= LARGEST_RATIO),
  ];
}

const [index, folder] = process.argv.slice(2);
if (folder) console.log(JSON.stringify(await measureHere(CASES[Number(index)], folder)));
else
  report(
    'Reading, at the usual size and at ten times that; median and range of three processes',
    ['Case', 'Size', 'File MB', 'CPU ms', '×', 'Peak MB', '×', `≤ ${LARGEST_RATIO}×`],
    CASES.map(compare),
  );

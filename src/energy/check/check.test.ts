import { expect, test } from 'vitest';
import type { Schedule } from '../plan';
import { protectionAt } from '../protection';
import type { Scenario } from '../scenario';
import { HOURS, newPlant, oldPlant, scenarioOf } from '../scenarios.testing';
import { checkSchedule } from '.';

const lawful = (): { scenario: Scenario; schedule: Schedule } => ({
  scenario: scenarioOf({
    demandMw: [50, 60],
    technologies: [oldPlant('Gas', 100, 10), newPlant('Solar', { renewable: true, clean: true })],
    years: { importMaxShare: 0.3 },
  }),
  schedule: {
    importsMwh: [10 * HOURS, 10 * HOURS],
    certificatesMwh: [0, 0],
    unservedMwh: [0, 0],
    technologies: [
      {
        unitsStarted: [0, 0],
        startedMw: [0, 0],
        retiredEarlyMw: [0, 50],
        capacityMw: [100, 50],
        generationMwh: [30 * HOURS, 30 * HOURS],
      },
      {
        unitsStarted: [1, 1],
        startedMw: [10, 10],
        retiredEarlyMw: [0, 0],
        capacityMw: [10, 20],
        generationMwh: [10 * HOURS, 20 * HOURS],
      },
    ],
  },
});

type Spoil = (scenario: Scenario, schedule: Schedule) => unknown;

function broken(spoil: Spoil): string[] {
  const { scenario, schedule } = lawful();
  spoil(scenario, schedule);
  const verdict = checkSchedule(scenario, protectionAt(scenario, 100), schedule, true);
  return 'violations' in verdict ? [...new Set(verdict.violations.map(({ equation }) => equation))] : [];
}

const set = Object.assign;

test('a lawful schedule passes', () => {
  expect(broken(() => {})).toEqual([]);
});

test.each<[string, Spoil]>([
  ['3.7', ({ technologies }) => set(technologies[1], { lifetimeYears: 1 })],
  ['3.7', ({ technologies }) => set(technologies[1], { leadTimeYears: 1 })],
  [
    '3.9',
    ({ technologies: [gas] }) => set(gas, { initialCapacityMw: 40 }) && set(gas.years[0], { plannedAdditionsMw: 60 }),
  ],
  ['3.10', ({ technologies }) => set(technologies[1], { unitSizeMw: 20 })],
  [
    '3.10',
    (s, p) => set(s.technologies[1], { unitSizeMw: 20 }) && set(p.technologies[1], { unitsStarted: [0.5, 0.5] }),
  ],
  ['3.11', ({ settings }) => set(settings, { transmissionLoss: 0.001 })],
  ['3.12', ({ settings }) => set(settings, { reserveMargin: 0.41 })],
  ['3.13', (s) => set(s.settings, { reserveMargin: 0.1 }) && set(s.technologies[0], { renewable: true })],
  ['3.14', ({ technologies }) => set(technologies[1], { potentialMw: 19.9 })],
  ['3.15', ({ years }) => set(years[1], { demandDeviation: 0.001 })],
  ['3.16', ({ years }) => set(years[1], { renewableTarget: 0.401 })],
  ['3.17', ({ years }) => set(years[1], { renewableMaxGrowth: 0.99 })],
  ['3.18', ({ families }) => set(families[1].years[0], { minShare: 0.26 })],
  ['3.19', ({ families }) => set(families[1].years[0], { minGenerationMwh: 10 * HOURS + 5 })],
  ['3.20', ({ years }) => set(years[0], { cleanTarget: 0.26 })],
  ['3.21', ({ technologies }) => set(technologies[1], { existing: true })],
  ['3.22', ({ years }) => set(years[0], { importMaxShare: 0.19 })],
  ['3.23', (s, p) => set(s.years[1], { importMaxChange: 0.1 }) && set(p.importsMwh, { 1: 12 * HOURS })],
  ['3.24', (s, p) => set(s.years[1], { importMaxChange: 0.1 }) && set(p.importsMwh, { 0: 12 * HOURS })],
  ['3.16', (s) => set(s.years[1], { renewableTarget: 0.35 }) && set(s.settings, { targetBasis: 'supply' })],
  ['3.7', (s) => set(s.technologies[0].years[1], { plannedRetirementsMw: 5 })],
  ['certificates', (s, p) => set(s.years[1], { renewableTarget: 0.5 }) && set(p.certificatesMwh, { 1: 5 * HOURS })],
  ['CO2 cap', ({ years }) => set(years[0], { importCo2TonnesPerMwh: 0.5, co2CapTonnes: 4.99 * HOURS })],
  ['3.27', ({ families }) => set(families[1].years[1], { step2LimitMw: 9 })],
])('finds (%s) broken, and nothing else', (equation, spoil) => {
  expect(broken(spoil)).toEqual([equation]);
});

test('a NaN does not pass', () => {
  expect(broken((_, { technologies }) => set(technologies[0].generationMwh, { 0: Number.NaN }))).toContain('3.11');
});

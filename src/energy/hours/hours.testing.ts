import { range } from 'd3-array';
import { randomLcg } from 'd3-random';
import type { HourlyScenario, Hours } from '../scenario';
import { newPlant, randomPlannerScenario, scenarioOf } from '../scenarios.testing';

export function hoursOf(stepHours: number, demand: number[], profiles: Record<string, number[]> = {}): Hours {
  return {
    stepHours,
    times: demand.map((_, h) =>
      new Date(Date.UTC(2023, 0, 1, h * stepHours)).toISOString().slice(0, 16).replace('T', ' '),
    ),
    demand: Float64Array.from(demand),
    profiles: new Map(Object.entries(profiles).map(([name, series]) => [name, Float64Array.from(series)])),
  };
}

/** A random scenario with every yearly rule, over a few days of made-up weather, with a short and a long store. */
export function randomHourlyScenario(seed: number): HourlyScenario {
  const scenario = randomPlannerScenario(seed);
  const random = randomLcg(3 * seed + 2);
  const pick = <Item>(...items: Item[]): Item => items[Math.floor(items.length * random())];
  const steps = range(pick(8, 12, 16));
  const hours = hoursOf(
    6,
    steps.map((h) => 1 + 0.3 * (h % 4) * random()),
    {
      sun: steps.map((h) => [0, 1, 1, 0.1][h % 4] * (0.3 + random())),
      wind: steps.map(() => random() ** 2),
    },
  );
  const stores = scenarioOf({
    demandMw: scenario.years.map(() => 0),
    technologies: [
      newPlant('Battery', {
        storageHours: 6,
        roundTripEfficiency: 0.85,
        capacityFactor: 0,
        years: { capitalCostUsdPerKw: pick(200, 900) },
      }),
      newPlant('Cavern', {
        storageHours: 100,
        roundTripEfficiency: 0.5,
        capacityFactor: 0,
        initialCapacityMw: pick(0, 20),
      }),
    ],
  });
  for (const technology of scenario.technologies) {
    technology.profile = { Solar: 'sun', Wind: 'wind' }[technology.family] ?? '';
    technology.availability = pick(0.8, 1);
    technology.unitSizeMw = Math.min(technology.unitSizeMw, 20);
  }
  for (const year of scenario.years) year.importMaxMw = pick(null, 30);
  return {
    ...scenario,
    hours,
    technologies: [...scenario.technologies, ...stores.technologies],
    families: [...scenario.families, ...stores.families],
    settings: { ...scenario.settings, lostLoadUsdPerMwh: pick(500, 10_000) },
  };
}

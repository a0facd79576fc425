import { range } from 'd3-array';
import { randomLcg } from 'd3-random';
import type { FamilyYear, Scenario, Settings, Technology, TechnologyYear, Year } from './scenario';
import { DEFAULT_SETTINGS } from './scenario';
import { rowOf } from './schema/column';
import { FAMILY_YEAR_COLUMNS } from './schema/families';
import { TECHNOLOGY_COLUMNS, TECHNOLOGY_YEAR_COLUMNS } from './schema/technologies';
import { YEAR_COLUMNS } from './schema/years';

/** One value for every year, or a list with one for each. */
type Yearly<Row> = { [Key in keyof Row]?: Row[Key] | Row[Key][] };

export type TechnologySketch = Partial<Omit<Technology, 'years'>> & { name: string; years?: Yearly<TechnologyYear> };

export interface Sketch {
  /** Average demand in each year. A plant of the same MW meets it exactly. */
  demandMw: number[];
  technologies: TechnologySketch[];
  years?: Yearly<Year>;
  families?: Record<string, Yearly<FamilyYear>>;
  settings?: Partial<Settings>;
}

export const HOURS = 8760;
export const FIRST_YEAR = 2030;

function inYear<Row>(defaults: Row, given: Yearly<Row> | undefined, t: number): Row {
  const values = Object.entries(given ?? {}).map(([key, value]) => [key, Array.isArray(value) ? value[t] : value]);
  return { ...defaults, ...Object.fromEntries(values) };
}

const FREE = rowOf(TECHNOLOGY_YEAR_COLUMNS);
const UNLIMITED = rowOf(FAMILY_YEAR_COLUMNS);

/** A scenario for working by hand: no losses, reserve, interest, imports, targets or costs but those given. */
export function scenarioOf(sketch: Sketch): Scenario {
  const horizon = range(sketch.demandMw.length);
  const technologies = sketch.technologies.map(
    (given): Technology => ({
      ...rowOf(TECHNOLOGY_COLUMNS),
      family: given.name,
      unitSizeMw: 10,
      lifetimeYears: 10,
      capacityFactor: 1,
      ...given,
      years: horizon.map((t) => inYear(FREE, given.years, t)),
    }),
  );
  const plainYear = (t: number): Year => ({
    ...rowOf(YEAR_COLUMNS),
    year: FIRST_YEAR + t,
    demandMwh: sketch.demandMw[t] * HOURS,
  });
  return {
    technologies,
    families: [...new Set(technologies.map(({ family }) => family))].map((name) => ({
      name,
      years: horizon.map((t) => inYear(UNLIMITED, sketch.families?.[name], t)),
    })),
    years: horizon.map((t) => inYear(plainYear(t), sketch.years, t)),
    settings: { ...DEFAULT_SETTINGS, transmissionLoss: 0, reserveMargin: 0, discountRate: 0, ...sketch.settings },
  };
}

/** Plant that stands already, and costs `usdPerMwh` to run. */
export function oldPlant(
  name: string,
  mw: number,
  usdPerMwh: number,
  more?: Partial<TechnologySketch>,
): TechnologySketch {
  return {
    name,
    existing: true,
    initialCapacityMw: mw,
    ...more,
    years: { variableOmUsdPerMwh: usdPerMwh, ...more?.years },
  };
}

/** Plant whose 10 MW units cost $1M each on the published basis, and nothing to run. */
export function newPlant(name: string, more?: Partial<TechnologySketch>): TechnologySketch {
  return { name, ...more, years: { capitalCostUsdPerKw: 100 * (more?.lifetimeYears ?? 10), ...more?.years } };
}

/** A small scenario in which every rule appears. Some have no plan. */
export function randomScenario(seed: number): Scenario {
  const random = randomLcg(seed);
  const between = (low: number, high: number): number => low + (high - low) * random();
  const pick = <Item>(...items: Item[]): Item => items[Math.floor(items.length * random())];
  const horizon = range(pick(3, 4, 5));
  const yearly = <Item>(draw: () => Item): Item[] => horizon.map(draw);
  const plant = (name: string, family: string, more: Partial<TechnologySketch>, fuelled = false): TechnologySketch => ({
    name,
    family,
    unitSizeMw: pick(20, 50, 120),
    leadTimeYears: pick(0, 1, 1, 2),
    lifetimeYears: pick(2, 3, 30),
    capacityFactor: between(0.3, 0.9),
    heatRateMmbtuPerMwh: fuelled ? 8 : 0,
    ...more,
    years: {
      capitalCostUsdPerKw: yearly(() => between(200, 1500)),
      fixedOmUsdPerKwYear: between(5, 40),
      fixedOmDeviation: yearly(() => between(0, 0.3)),
      variableOmUsdPerMwh: fuelled ? between(1, 6) : 0,
      variableOmDeviation: between(0, 0.3),
      fuelPriceUsdPerMmbtu: fuelled ? yearly(() => between(3, 12)) : 0,
      fuelPriceDeviation: yearly(() => between(0, 0.5)),
      ...more.years,
    },
  });
  const green = { renewable: true, clean: true };
  const planned = {
    plannedAdditionsMw: yearly(() => pick(0, 0, 15)),
    plannedRetirementsMw: yearly(() => pick(0, 0, 30)),
  };
  const steps = (): Yearly<FamilyYear> => ({
    step1LimitMw: pick(null, 45, 100),
    step2LimitMw: pick(null, 130, 260),
    step2CostRatio: between(1.05, 1.8),
  });
  return scenarioOf({
    demandMw: yearly(() => between(90, 190)),
    technologies: [
      plant('Old gas', 'Gas', { existing: true, initialCapacityMw: between(90, 400), years: planned }, true),
      plant('Gas', 'Gas', {}, true),
      plant('Reactor', 'Nuclear', { clean: true, leadTimeYears: 2 }, true),
      plant('Old solar', 'Solar', { ...green, existing: true, initialCapacityMw: between(20, 90) }),
      plant('Solar A', 'Solar', { ...green, potentialMw: between(30, 200) }),
      plant('Solar B', 'Solar', green),
      plant('Wind', 'Wind', { ...green, initialCapacityMw: pick(0, 35), potentialMw: pick(null, 170) }),
    ],
    families: {
      Gas: steps(),
      Solar: { ...steps(), minShare: yearly(() => pick(0, 0, 0, 0.15)) },
      Wind: { ...steps(), minGenerationMwh: horizon.map((t) => (t > 1 ? pick(0, 2e5) : 0)) },
    },
    years: {
      demandDeviation: between(0, 0.2),
      importPriceUsdPerMwh: yearly(() => between(30, 110)),
      importPriceDeviation: between(0, 0.4),
      importMaxShare: pick(0, 0.2, 0.4),
      importMaxChange: pick(null, 0.3),
      renewableTarget: horizon.map((t) => t * between(0, 0.2)),
      renewableMaxGrowth: pick(null, 0.5, 2),
      cleanTarget: horizon.map((t) => (t > 1 ? pick(0, 0.6) : 0)),
    },
    settings: {
      transmissionLoss: 0.05,
      reserveMargin: pick(0, 0.14, 0.3),
      discountRate: pick(0, 0.06),
      costBasis: pick('published', 'present-value'),
    },
  });
}

/** A random scenario with carbon, certificates, credits and the like, and with limits that are huge or absent. */
export function randomPlannerScenario(seed: number): Scenario {
  const scenario = randomScenario(seed);
  const random = randomLcg(7 * seed + 1);
  const pick = <Item>(...items: Item[]): Item => items[Math.floor(items.length * random())];
  scenario.settings.targetBasis = pick('generation', 'supply');
  for (const technology of scenario.technologies) {
    technology.co2KgPerMmbtu = technology.family === 'Gas' ? 53 : 0;
    technology.decommissioningCostUsdPerKw = pick(0, 15, 150);
    technology.costOfCapital = pick(null, 0, 0.1);
    technology.potentialMw ??= pick(null, 1e12);
    const changes = { capitalCostDeviation: pick(0, 0.3), ...pick({}, {}, { fixedOmUsdPerKwYear: 0 }) };
    const credit = technology.renewable ? pick({}, {}, { variableOmUsdPerMwh: -25 }) : {};
    for (const year of technology.years) Object.assign(year, changes, credit);
  }
  for (const family of scenario.families) {
    const limits = pick({}, { step2LimitMw: 1e12 }, { step2LimitMw: null });
    for (const year of family.years) Object.assign(year, limits);
  }
  scenario.years.forEach((year, t) => {
    year.importCo2TonnesPerMwh = 0.4;
    year.co2CapTonnes = t > 1 ? pick(null, 1e14, 0.1 * year.demandMwh) : null;
    year.co2PriceUsdPerTonne = pick(0, 40);
    year.certificatePriceUsdPerMwh = pick(null, 2, 30);
    year.certificateMaxShare = pick(1, 0.3);
  });
  return scenario;
}

import { describe, expect, test } from 'vitest';
import { noteText, refusal } from '../../tables/files.testing';
import { indexes } from '../../tables/grid';
import { DEFAULT_SETTINGS } from '../scenario';
import { readScenario } from '.';
import { edited, filesOf, type Lines, readSmall, SMALL } from './read.testing';

const plans = (...rows: string[]): Lines => ({
  technology_years: ['technology,year,capital_cost_usd_per_kw,planned_additions_mw,planned_retirements_mw', ...rows],
});

const familyYears = (...rows: string[]): Lines => ({
  family_years: ['family,year,step1_limit_mw,step2_limit_mw,min_share', ...rows],
});

describe('empty cells', () => {
  test('of costs are interpolated and held, and those of plans are not', async () => {
    const read = await readSmall(plans('Wind,2028,1000,30,', 'Wind,2026,1200,10,'));
    const { years } = read.scenario.technologies[1];
    expect(years.map((year) => year.capitalCostUsdPerKw)).toEqual([1200, 1200, 1100, 1000, 1000]);
    expect(years.map((year) => year.plannedAdditionsMw)).toEqual([0, 10, 0, 30, 0]);
    expect(noteText(read)).toContain(
      'Costs are interpolated between the years given, and held beyond them, for: Wind.',
    );
  });

  test('of costs take a row with no year first, and use years beyond the horizon', async () => {
    const costs = async (...rows: string[]): Promise<number[]> =>
      (await readSmall(plans(...rows))).scenario.technologies[1].years.map((year) => year.capitalCostUsdPerKw);
    expect(await costs('Wind,,900,,', 'Wind,2026,1200,,')).toEqual([900, 1200, 900, 900, 900]);
    expect(await costs('Wind,2020,2000,,', 'Wind,2030,1000,,')).toEqual([1500, 1400, 1300, 1200, 1100]);
  });

  test('of targets hold the last one, and of limits mean none', async () => {
    const { scenario } = await readSmall({
      years: [
        'year,demand_mwh,renewable_target,clean_target',
        '2025,1,,',
        '2026,1,20%,',
        '2027,1,,0.5',
        '2028,1,0.6,',
        '2029,1,,',
      ],
      ...familyYears('Air,2026,100,200,0.1'),
    });
    expect(scenario.years.map((year) => year.renewableTarget)).toEqual([0, 0.2, 0.2, 0.6, 0.6]);
    expect(scenario.years[4]).toMatchObject({
      cleanTarget: 0.5,
      importMaxShare: 0,
      importMaxChange: null,
      renewableMaxGrowth: null,
    });
    expect(scenario.families[1].years.map((year) => [year.minShare, year.step2LimitMw]).slice(0, 3)).toEqual([
      [0, null],
      [0.1, 200],
      [0, null],
    ]);
  });
});

describe('settings', () => {
  test.each([
    [['Parameter;Value', 'Discount rate;0,07', 'cost_basis;Present value']],
    [['discount_rate,7%', 'cost_basis,present-value']],
    [['discount_rate,cost_basis', '0.07,present_value']],
  ])('are read from %j, and the defaults are named', async (settings) => {
    const read = await readSmall({ settings });
    expect(read.scenario.settings).toEqual({ ...DEFAULT_SETTINGS, discountRate: 0.07, costBasis: 'present-value' });
    expect(noteText(read)).toContain(
      "take the dissertation's values: transmission_loss 0.045 and reserve_margin 0.139.",
    );
  });
});

test('a retirement that overshoots by a rounding is cut to the capacity', async () => {
  const { scenario } = await readSmall(plans('Wind,,1300,,', 'Old gas,2026,,,250', 'Old gas,2027,,,250.1'));
  expect(scenario.technologies[0].years.map((year) => year.plannedRetirementsMw)).toEqual([0, 250, 250, 0, 0]);
});

test.each<[string, Lines, RegExp]>([
  [
    'a cost per MW',
    edited('technology_years', '1300', '"1,300,000"'),
    /warning: capital_cost_usd_per_kw looks like dollars per MW.*Wind/,
  ],
  [
    'an unknown column',
    { years: ['year,demand_mwh,weather', '2025,1,fair'] },
    /warning.*not known and were left out: "weather"/,
  ],
  ['a long gap in the years', edited('years', '2029', '2209'), /warning: The years jump from 2028 to 2209/],
  ['a row that stops short', { years: ['year,demand_mwh,clean_target', '2025,1'] }, /warning.*taken as empty in row 2/],
  [
    'families that are nearly the same',
    edited('technologies', ',Air,', ',Gass,'),
    /warning.*may be misspelt: Gas \/ Gass/,
  ],
  [
    'a plan outside the horizon',
    plans('Wind,,1300,,', 'Wind,2040,,5,'),
    /warning.*outside the horizon went unused, for: Wind/,
  ],
])('%s gets a warning', async (_, changes, message) => {
  expect(noteText(await readSmall(changes))).toMatch(message);
});

test.each<[string, Lines, RegExp]>([
  [
    'a misspelt technology',
    edited('technology_years', 'Old gas', 'Old gaz'),
    /technology_years.csv, row 2, column technology: "Old gaz".*Did you mean "Old gas"/,
  ],
  ['a misspelt family', familyYears('Aire,2026,,,'), /"Aire" is not among the families.*Did you mean "Air"/],
  [
    'a misspelt column',
    edited('technologies', 'potential_mw', 'potental_mw'),
    /"potental_mw" is not a known column. Did you mean potential_mw/,
  ],
  ['a misspelt setting', { settings: ['setting,value', 'discont_rate,0.1'] }, /Did you mean "discount_rate"/],
  ['a column in a unit of something else', edited('years', 'demand_mwh', 'Demand (GW)'), /"GW".*Demand \(MWh\)/],
  ['a row of such units', { years: ['year,demand_mwh', ',GW', '2025,1'] }, /Its unit is given as "GW"/],
  [
    'a share of 60',
    { years: ['year,demand_mwh,renewable_target', '2025,1,60'] },
    /row 2, column renewable_target.*Did you mean 60%\? Write 60% or 0.6/,
  ],
  ['a discount rate of 7', { settings: ['setting,value', 'discount_rate,7'] }, /row 2, column value.*Did you mean 7%/],
  [
    'more retirement than capacity',
    plans('Wind,,1300,,', 'Old gas,2026,,,300', 'Old gas,2027,,,300'),
    /row 4.*Old gas is to retire 300 MW in 2027, but has only 200 MW/,
  ],
  [
    'capacity above the potential',
    plans('Wind,2027,1300,800,'),
    /Wind has 800 MW in 2027, which is above its potential of 700 MW/,
  ],
  [
    'a new technology with no capital cost',
    edited('technology_years', '1300', ''),
    /Wind can be built and has no capital cost/,
  ],
  ['a new technology with no lifetime', edited('technologies', ',25,', ',,'), /Wind can be built and has no lifetime/],
  [
    'imports with no price',
    { years: ['year,demand_mwh,import_max_share', '2025,1,0.2'] },
    /Imports are allowed and have no price/,
  ],
  ['a word for a demand', edited('years', '1200', 'much'), /"much" is not a number. Write a number\.$/],
  ['a year with no demand', edited('years', '1200', ''), /row 4, column demand_mwh: The cell has no value/],
  [
    'a fault in years across the top',
    { years: ['year,2025,2026', 'demand_mwh,1,x'] },
    /row 2, column C: "x" is not a number/,
  ],
  [
    'a row given twice',
    plans('Wind,2026,1,,', 'wind,2026,2,,'),
    /row 3.*wind in 2026 is given twice, here and in row 2/,
  ],
  [
    'a flag that is neither',
    edited('technologies', 'Air,1', 'Air,maybe'),
    /column renewable: "maybe" is neither yes nor no/,
  ],
  ['a minimum with no renewables', familyYears('Gas,2026,,,0.1'), /column min_share.*Gas has none/],
  ['steps out of order', familyYears('Air,2026,200,100,'), /step 2 limit of Air in 2026, 100 MW, is below/],
  ['a second table of a kind', { settings: SMALL.years }, /settings.csv: It is a second years table, beside years.csv/],
  [
    'too many technology-years',
    { technologies: ['technology,capacity_factor', ...indexes(10_001).map((n) => `T${n},1`)] },
    /limit of 50,000 technology-years/,
  ],
])('%s is refused by name', async (_, changes, message) => {
  expect(await refusal(() => readSmall(changes))).toMatch(message);
});

test('a missing table is named', async () => {
  expect(await refusal(() => readScenario(filesOf({ years: SMALL.years })))).toContain(
    'The technologies table is missing',
  );
});

test('the problems of all tables come at once, each only once', async () => {
  const changes = {
    ...edited('technologies', '0.35', '35'),
    ...edited('years', '1200', 'x'),
    ...edited('technology_years', '1300', '?!'),
    ...familyYears('Sea,2026,,,'),
  };
  const files = (await refusal(() => readSmall(changes))).split('\n').map((line) => line.split(',')[0]);
  expect(files).toEqual(['technologies.csv', 'technology_years.csv', 'years.csv', 'family_years.csv']);
});

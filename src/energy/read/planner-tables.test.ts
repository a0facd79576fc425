import { describe, expect, test } from 'vitest';
import { noteText, refusal, textFile, workbookFile } from '../../tables/files.testing';
import { checkScenario, readScenario, scenarioZip, surveyFiles } from '.';
import { tablesInFolder } from './from-folder.testing';
import { filesOf } from './read.testing';

const PLANT = 'technology,renewable,existing,initial_capacity_mw,lifetime_years,capacity_factor';
const BASE = {
  technologies: [
    `${PLANT},capital_cost_usd_per_kw,fixed_om_usd_per_kw_year`,
    'Gas,0,1,200,40,0.9,,20',
    'Wind,1,0,0,25,0.35,1300,30',
  ],
  years: ['year,demand_mwh', '2030,1e6', '2031,1e6', '2032,1e6', '2033,1e6', '2034,1e6'],
};
const UNPRICED = { technologies: [PLANT, 'Gas,0,1,200,40,0.9', 'Wind,1,0,0,25,0.35'] };

const read = (changes = {}, overrides = {}) => readScenario(filesOf({ ...BASE, ...changes }), undefined, overrides);
const column = (rows, field) => rows.map((row) => row[field]);
const warnings = ({ notes }) => notes.filter(({ level }) => level === 'warning').map(({ text }) => text);

/** Gas alone, with more columns. */
const gas = (headings, cells, units?) => ({
  technologies: [
    `technology,existing,initial_capacity_mw,capacity_factor,${headings}`,
    ...(units ? [`,,,,${units}`] : []),
    `Gas,1,200,0.9,${cells}`,
  ],
});

describe('milestone years', () => {
  test('are filled in by a line or held, and a blank lasts until the next', async () => {
    const result = await read({
      years: [
        'year,demand_mwh,co2_cap_t,renewable_target,renewable_max_growth',
        '2030,1000000,,0.2,',
        '2032,1200000,800,,0.5',
        '2036,2000000,400,0.6,',
      ],
      family_years: ['family,year,step2_limit_mw', 'Wind,2028,10', 'Wind,2032,50', 'Wind,2035,'],
    });
    const { years, families } = result.scenario;
    expect(column(years, 'demandMwh')).toEqual([1e6, 1.1e6, 1.2e6, 1.4e6, 1.6e6, 1.8e6, 2e6]);
    expect(column(years, 'co2CapTonnes')).toEqual([null, null, 800, 700, 600, 500, 400]);
    expect(column(years, 'renewableTarget')).toEqual([0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.6]);
    expect(column(years, 'renewableMaxGrowth')).toEqual([null, null, 0.5, 0.5, 0.5, 0.5, null]);
    expect(column(families[1].years, 'step2LimitMw')).toEqual([10, 10, 50, 50, 50, null, null]);
    expect(noteText(result)).toContain('milestone years 2030, 2032 and 2036 were filled in to all 7 years');
    expect(checkScenario(result.tables).scenario).toEqual(result.scenario);
  });

  test('interpolate costs, though technologies has one too', async () => {
    const { scenario } = await read({
      years: ['year,demand_mwh', '2030,1e6', '2032,1e6', '2034,1e6'],
      technology_years: ['technology,year,capital_cost_usd_per_kw', 'Wind,2032,1100', 'Wind,2034,1000'],
    });
    expect(column(scenario.technologies[1].years, 'capitalCostUsdPerKw')).toEqual([1300, 1200, 1100, 1050, 1000]);
  });

  test('count toward the limit once filled in', async () => {
    const technologies = ['technology,capacity_factor', ...Array.from({ length: 1000 }, (_, n) => `T${n},1`)];
    const years = ['year,demand_mwh', '2000,1', '2050,1'];
    expect(await refusal(() => read({ technologies, years }))).toContain('50,000 technology-years');
  });
});

describe('units', () => {
  test.each([
    [['year,demand_twh', '2030,1.1']],
    [['Year,"Load, GWh"', '2030,1100']],
    [['year,Demand [PJ]', '2030,3.96']],
    [['year,Electricity demand in million kWh', '2030,1100']],
    [['year,demand', ',GWh', '2030,1100']],
    [['year,demand_mwh', 'unit,thousands', '2030,1100']],
    [['year,demand,unit', '2030,1.1,TWh']],
    [['parameter,year,value,unit', 'demand,2030,1.1,TWh', 'CO2 cap,2035,1,Mt', 'demand,2035,2,TWh']],
    [['Item,2030,2031,Unit', 'Demand,1.1,1.1,TWh']],
    [['Item,Unit,2030,2035', 'Demand,TWh,1.1,1.1', 'CO2 cap,Mt,1,1', 'CO2 price,$/t,50,50']],
  ])('give the same demand in %j', async (years) => {
    expect((await read({ years })).scenario.years[0].demandMwh).toBe(1_100_000);
  });

  test('of a whole row are converted', async () => {
    const { scenario } = await read(
      gas('efficiency,fuel price,CO2 intensity,VOM,FOM', '50,10,56,0.3,20', '%,$/GJ,kg/GJ,c/kWh,k$/MW-yr'),
    );
    const [{ heatRateMmbtuPerMwh, co2KgPerMmbtu, years }] = scenario.technologies;
    expect(heatRateMmbtuPerMwh).toBe(6.824);
    expect(co2KgPerMmbtu).toBeCloseTo(59.083, 3);
    expect(years[0].fuelPriceUsdPerMmbtu).toBeCloseTo(10.5506, 4);
    expect(years[0]).toMatchObject({ variableOmUsdPerMwh: 3, fixedOmUsdPerKwYear: 20 });
  });

  test('of settings are read from their column', async () => {
    const { scenario } = await read({ settings: ['setting,value,unit', 'discount rate,7,%', 'reserve_margin,0.1,-'] });
    expect(scenario.settings).toMatchObject({ discountRate: 0.07, reserveMargin: 0.1 });
  });

  test('as written are kept with the tables', async () => {
    const { scenario, tables } = await read({ years: ['year,Demand (TWh),co2_cap_kt', '2030,1,500'] });
    const written = {
      demand_mwh: { heading: 'Demand (TWh)', unit: 'TWh', factor: 1e6 },
      co2_cap_t: { heading: 'co2_cap_kt', unit: 'kt', factor: 1000 },
    };
    expect([scenario.written, checkScenario(tables).scenario.written]).toEqual([written, written]);
  });

  test('must be given for a common name, which is otherwise left out', async () => {
    expect(noteText(await read(gas('fuel,cost', 'gas,5')))).toMatch(/left out: "fuel".* "cost" \(it has no unit\)/);
  });

  test('leave a standard column in charge of another for the same thing', async () => {
    const result = await read(gas('heat_rate_mmbtu_per_mwh,efficiency', '8,0.5'));
    expect(result.scenario.technologies[0].heatRateMmbtuPerMwh).toBe(8);
    expect(noteText(result)).toContain('left out: "efficiency"');
  });

  test.each([
    [{ years: ['year,Demand (MW)', '2030,1'] }, /"MW", which cannot be converted to MWh/],
    [{ years: ['year,Demand (TWh)', ',GWh', '2030,1'] }, /both as "TWh" and as "GWh"/],
    [{ years: ['year,load', '2030,1'] }, /"load" has no unit/],
    [{ years: ['year,demand,unit', '2030,1,TWh', '2031,900,GWh'] }, /not clear which numbers/],
    [{ years: ['year,demand_mwh,Renewable target (TWh)', '2030,1,0.5'] }, /"TWh", which cannot be converted/],
    [{ years: ['parameter,year,value', 'demand_twh,2030,1', 'rps,2030,60'] }, /row 3: 60 would be/],
    [{ years: ['year,demand_mwh,co2_cap_bags', '2030,1,1'] }, /Did you mean co2_cap_t/],
    [{ technologies: [`${PLANT},capex`, 'Wind,1,0,0,25,0.35,1300'] }, /no capital cost.*\n.*"capex" \(it has no unit/],
    [gas('Fuel price ($/litre)', '1'), /"\$\/litre", which is not known/],
    [gas('Lead time (months)', '18'), /18, or 1.5 years, is not a whole number/],
    [gas('FOM (% of capex)', '2'), /percentage of capital_cost_usd_per_kw, which is not given/],
  ])('are refused by name in %j', async (changes, message) => {
    expect(await refusal(() => read(changes))).toMatch(message);
  });
});

describe('one other currency', () => {
  const euros = {
    technologies: [`${PLANT},capex [EUR/MW],FOM (€/kW/a)`, 'Gas,0,1,200,40,0.9,,20', 'Wind,1,0,0,25,0.35,1300000,30'],
  };
  const imports = (heading) => [`year,demand_mwh,import_max_share,${heading}`, '2030,1e6,0.1,80'];

  test('is kept as a label, through storage and a download', async () => {
    const { scenario, tables } = await read(euros);
    const again = await readScenario([{ name: 's.zip', bytes: scenarioZip(tables) }]);
    for (const { settings, technologies } of [scenario, checkScenario(tables).scenario, again.scenario])
      expect([settings.currency, technologies[1].years[0].capitalCostUsdPerKw]).toEqual(['EUR', 1300]);
  });

  test('may be set for the standard names', async () => {
    expect((await read({ settings: ['setting,value', 'currency,£'] })).scenario.settings.currency).toBe('GBP');
  });

  test('is refused beside a second', async () => {
    const years = imports('import_price_usd_per_mwh');
    expect(await refusal(() => read({ ...euros, years }))).toMatch(/two currencies.*USD.*EUR/);
  });

  test('must be that of the open scenario', async () => {
    const [inEuros, inDollars] = [(await read(euros)).tables, (await read()).tables];
    const onto = (base, heading) => readScenario(filesOf({ years: imports(heading) }), base);
    expect(await refusal(() => onto(inEuros, 'import_price_usd_per_mwh'))).toContain('two currencies');
    expect(await refusal(() => onto(inDollars, 'Import price (€/MWh)'))).toContain('two currencies');
    expect((await onto(inEuros, 'Import price (€/MWh)')).scenario.settings.currency).toBe('EUR');
    const settings = filesOf({ settings: ['setting,value', 'discount_rate,0.05'] });
    expect((await readScenario(settings, inEuros)).scenario.settings.currency).toBe('EUR');
  });
});

describe('tables of parameters', () => {
  const capitalCosts = ({ scenario }) => column(scenario.technologies[1].years, 'capitalCostUsdPerKw');
  const FALLING = [1300, 1250, 1200, 1150, 1100];

  test.each([
    textFile('capex_usd_per_mw.csv', 'technology,2030,2034', 'Wind,1300000,1100000'),
    textFile('a.csv', 'Table 3: Capital costs by technology ($/kW)', ',2030,2034', 'Wind,1300,1100'),
    textFile('a.csv', 'Overnight cost (M$/MW),2030,2034', 'wind,1.3,1.1'),
    textFile('capital_cost_usd_per_kw.csv', 'Unit: $/W', 'technology,2030,2034', 'Wind,1.3,1.1'),
    textFile('a.csv', 'technology,parameter,unit,2030,2034', 'Wind,CAPEX,$/kW,1300,1100'),
    textFile('CapitalCost.csv', 'REGION,TECHNOLOGY,YEAR,VALUE (M$/GW)', 'R,Wind,2030,1300', 'R,Wind,2034,1100'),
    textFile('CostInvest.csv', 'tech,vintage,cost,units', 'Wind,2030,1300,M$/GW', 'Wind,2034,1.1,$/W'),
    workbookFile('w.xlsx', {
      'Capex (USD per kW)': [
        ['Technology', 2030, 2034],
        ['Wind', 1300, 1100],
      ],
    }),
  ])('give capital costs by year in case %#', async (file) => {
    expect(capitalCosts(await readScenario([...filesOf({ ...BASE, ...UNPRICED }), file]))).toEqual(FALLING);
  });

  test('join each other and technology_years, but may not contradict them', async () => {
    const tables = {
      ...UNPRICED,
      capital_cost_usd_per_kw: ['technology,2030,2034', 'Wind,1300,1100'],
      fom_usd_per_kw_yr: ['technology,2030', 'Wind,30', 'Gas,20'],
      technology_years: ['technology,year,planned_additions_mw', 'Wind,2030,50'],
    };
    expect((await read(tables)).scenario.technologies[1].years[0]).toMatchObject({
      capitalCostUsdPerKw: 1300,
      fixedOmUsdPerKwYear: 30,
      plannedAdditionsMw: 50,
    });
    const technology_years = ['technology,year,capital_cost_usd_per_kw', 'Wind,2030,900'];
    expect(await refusal(() => read({ ...tables, technology_years }))).toContain('of Wind is given twice');
  });

  test('replace what they give in an open scenario', async () => {
    const file = textFile('capex_usd_per_kw.csv', 'technology,2030,2034', 'Wind,1300,1100');
    const result = await readScenario([file], (await read()).tables);
    expect([capitalCosts(result), result.scenario.technologies[1].years[0].fixedOmUsdPerKwYear]).toEqual([FALLING, 30]);
  });

  test('may be a catalogue, of which the rest is named and left out', async () => {
    const result = await read({
      technologies: ['technology,capacity_factor', 'CCGT,0.9'],
      costs: [
        'technology,parameter,value,unit,source',
        'CCGT,investment,900,EUR/kW_e,a',
        'CCGT,FOM,3,%/year,a',
        'CCGT,efficiency,0.5,per unit,a',
        'CCGT,fuel,20,EUR/MWh_th,a',
        'CCGT,CO2 intensity,0.2,tCO2/MWh_th,a',
        'CCGT,lifetime,25,years,a',
        'CCGT,c_b,2,50oC/100oC,a',
        'pipeline,investment,80,EUR/MW/km,a',
      ],
    });
    const [plant] = result.scenario.technologies;
    expect([plant.lifetimeYears, plant.years[0].fixedOmUsdPerKwYear]).toEqual([25, 27]);
    expect(plant.heatRateMmbtuPerMwh * plant.years[0].fuelPriceUsdPerMmbtu).toBeCloseTo(40, 2);
    expect(plant.heatRateMmbtuPerMwh * plant.co2KgPerMmbtu).toBeCloseTo(400, 1);
    expect(warnings(result).join()).toMatch(/"source".*"pipeline".*"c_b"/);
    expect(checkScenario(result.tables).scenario).toEqual(result.scenario);
  });

  test('may stand in place of technologies', async () => {
    const technologies = [
      'technology,parameter,value,unit',
      'PV,capacity factor,20,%',
      'PV,capex,0.8,$/W',
      'PV,lifetime,30,',
    ];
    const [plant] = (await read({ technologies })).scenario.technologies;
    expect([plant.name, plant.capacityFactor, plant.years[4].capitalCostUsdPerKw]).toEqual(['PV', 0.2, 800]);
  });

  test.each([
    [{ numbers: ['technology,2030,2031', 'Wind,1,2'] }, /Nothing says what its numbers are/],
    [{ capex: ['technology,2030,2031', 'Wind,1,2'] }, /"capex" has no unit/],
    [{ capex_usd_per_kw: ['technology,2030', 'Wnd,1'] }, /"Wnd" is not among the technologies. Did you mean "Wind"/],
    [{ capex_usd_per_kw: ['technology,2030', 'Wind,x'] }, /row 2, column 2030: "x" is not a number/],
  ])('are refused by name in %j', async (changes, message) => {
    expect(await refusal(() => read(changes))).toMatch(message);
  });
});

describe('a retirement year', () => {
  test('retires all that is left of the initial capacity and the additions', async () => {
    const { scenario } = await read({
      ...gas('retirement_year', '2033'),
      technology_years: ['technology,year,planned_additions_mw,planned_retirements_mw', 'Gas,2031,50,', 'Gas,2032,,80'],
    });
    expect(column(scenario.technologies[0].years, 'plannedRetirementsMw')).toEqual([0, 0, 80, 170, 0]);
  });

  test.each([
    ['2020', 0, 'before the horizon'],
    ['2060', 200, 'after the horizon'],
  ])('of %s lies outside the horizon', async (year, capacityMw, words) => {
    const result = await read(gas('retirement_year', year));
    const [{ initialCapacityMw, years }] = result.scenario.technologies;
    expect([initialCapacityMw, ...column(years, 'plannedRetirementsMw')]).toEqual([capacityMw, 0, 0, 0, 0, 0]);
    expect(noteText(result)).toContain(words);
  });
});

describe('warnings', () => {
  const years = (heading, ...cells) => ({
    years: [`year,demand_mwh,${heading}`, ...cells.map((cell, t) => `${2030 + t},1e6,${cell}`)],
  });

  test.each([
    [years('renewable_max_growth', 0.5, '', '', 0.5), /renewable_max_growth.*2031 to 2032 but lapses/],
    [{ family_years: ['family,year,min_share', 'Wind,2030,0.1', 'Wind,2032,0.1'] }, /min_share.*2031 but lapses.*Wind/],
    [
      { technology_years: ['technology,year,fixed_om_usd_per_kw_year', 'Gas,2030,20', 'Gas,2034,60'] },
      /falls back to 20.*2031 to 2033.*Gas/,
    ],
    [gas('heat_rate_mmbtu_per_mwh', 0.55), /like an efficiency/],
    [gas('capital_cost_usd_per_kw', 1.3), /capital_cost_usd_per_kw looks like.*below/],
    [gas('variable_om_usd_per_mwh', -2700), /variable_om_usd_per_mwh looks.*above/],
    [years('import_price_usd_per_mwh,import_max_share', '0.09,0.1'), /import_price_usd_per_mwh looks/],
    [{ years: ['year,demand_mwh', '2030,1000'] }, /demand_mwh looks.*too small/],
    [{ years: ['year,demand_mwh', '2030,1e9'] }, /demand_mwh looks.*too large/],
    [
      { ...gas('heat_rate_mmbtu_per_mwh,co2_kg_per_mmbtu', '8,53'), ...years('co2_cap_t', 300) },
      /co2_cap_t looks.*too small/,
    ],
    [
      years('import_max_share,import_max_change,import_price_usd_per_mwh', '0,0.1,80', '0.2,0.1,80'),
      /import_max_change limits growth from zero/,
    ],
    [{ technologies: ['technology,existing,capacity_factor', 'Pumped hydro,1,0.2'] }, /like storage.*Pumped hydro/],
    [gas('lifetime_years', 3), /lifetime.*nothing retires.*Gas/],
    [years('co2_price_usd_per_t', 50), /Nothing emits CO2.*co2_price_usd_per_t/],
    [gas('co2_kg_per_mmbtu', 53), /no heat rate, so nothing is emitted/],
    [years('certificate_price_usd_per_mwh', 5), /Certificates count only toward renewable_target/],
  ])('are given for %j', async (changes, message) => {
    expect(warnings(await read(changes)).join('\n')).toMatch(message);
  });

  test('are not given for sound tables', async () => {
    const examples = ['island', 'california'].map((name) => readScenario(tablesInFolder(`examples/${name}`)));
    expect((await Promise.all([read(), ...examples])).flatMap(warnings)).toEqual([]);
  });
});

describe("the user's choices", () => {
  const years = ['Jahr,Last,Demand deviations', '2030,1.5,high'];
  const columns = [
    { heading: 'Jahr', column: 'year' },
    { file: 'years', heading: 'last', column: 'demand_mwh', unit: 'TWh' },
    { heading: 'Demand deviations', column: 'ignore' },
  ];

  test('say which column is which, and in what unit', async () => {
    const { scenario } = await read({ years }, { columns });
    expect(scenario.years).toMatchObject([{ year: 2030, demandMwh: 1.5e6 }]);
    expect(scenario.written?.demand_mwh).toEqual({ heading: 'Last', unit: 'TWh', factor: 1e6 });
  });

  test.each(['plans/new/', 'C:\\plans\\new\\'])('name a file without its folder, %s', async (folder) => {
    const files = filesOf({ ...BASE, years }).map((file) => ({ ...file, name: folder + file.name }));
    const { scenario } = await readScenario(files, undefined, { columns });
    expect(scenario.years).toMatchObject([{ year: 2030, demandMwh: 1.5e6 }]);
  });

  test('say what a file of numbers holds, or leave it out', async () => {
    const overrides = {
      tables: [{ file: 'old.csv', kind: 'ignore' }],
      columns: [{ heading: 'kosten', column: 'capital_cost_usd_per_kw', unit: '$/W' }],
    };
    const { scenario } = await read({ kosten: ['technology,2030', 'Wind,2'], old: BASE.years }, overrides);
    expect(scenario.technologies[1].years[0].capitalCostUsdPerKw).toBe(2000);
  });

  test('are asked for when a table is missing and a file is unknown', async () => {
    expect(await refusal(() => read({ years: ['Jahr,Last', '2030,1'] }))).toMatch(/^years.csv: .*Say which column/);
  });

  test('are refused when they fit nothing', async () => {
    const message = await refusal(() => read({}, { columns: [{ heading: 'Lod', column: 'demand_mw' }] }));
    expect(message).toMatch(/No file has the heading "Lod".*\n.*Did you mean "demand_mwh"/);
  });

  test('are offered for each heading', async () => {
    const [found] = await surveyFiles(filesOf({ years }), { tables: [{ file: 'years.csv', kind: 'years' }], columns });
    expect(found.headings.map(({ heading, column, sample }) => [heading, column, sample])).toEqual([
      ['Jahr', 'year', ['2030']],
      ['Last', 'demand_mwh', ['1.5']],
      ['Demand deviations', undefined, ['high']],
    ]);
  });
});

import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { noteText, refusal, textFile, workbookFile, zipFile } from '../../tables/files.testing';
import { InputError } from '../../tables/input';
import { checkScenario, readScenario, scenarioZip } from '.';
import { scenarioFromFolder } from './from-folder.testing';
import { edited, filesOf, readSmall, SMALL } from './read.testing';

const { scenario: small, tables: smallTables } = await readSmall();

test('the California example is read whole', async () => {
  const { technologies, years } = await scenarioFromFolder('examples/california');
  expect([technologies.length, years[0].year, years.at(-1)?.year]).toEqual([126, 2023, 2050]);
  expect(technologies[0]).toMatchObject({
    name: 'Old_Coal',
    existing: true,
    initialCapacityMw: 1800,
    potentialMw: null,
  });
  expect(technologies[0].years[2]).toMatchObject({ fuelPriceUsdPerMmbtu: 2.2942, plannedRetirementsMw: 1800 });
});

describe('the same scenario comes from', () => {
  const sheets = Object.values(SMALL).map((lines, n) => [
    `Sheet${n}`,
    lines.map((line) => line.split(',').map((cell) => (cell ? Number(cell) || cell : null))),
  ]);

  test.each([
    ['files with any names', filesOf(SMALL).map(({ bytes }, n) => ({ name: `${n}.txt`, bytes }))],
    ['years with a total', filesOf({ ...SMALL, years: [...SMALL.years, 'Total,6000'] })],
    ['a zip', [zipFile('s.zip', ...filesOf(SMALL))]],
    [
      'a workbook with a sheet of notes',
      [workbookFile('s.xlsx', { About: [['A small test']], ...Object.fromEntries(sheets) })],
    ],
    [
      'two tables, with the costs in technologies',
      filesOf({
        years: SMALL.years,
        technologies: SMALL.technologies.map(
          (line, n) => `${line},${['capital_cost_usd_per_kw,fixed_om_usd_per_kw_year', ',20', '1300,40'][n]}`,
        ),
      }),
    ],
    [
      'years across the top',
      filesOf({
        ...SMALL,
        years: ['Forecast', ',Unit,2025,2026,2027,2028,2029', 'Demand (MWh),MWh,1000,1100,1200,1300,1400'],
      }),
    ],
    [
      'years across the top, under "year"',
      filesOf({ ...SMALL, years: ['year,2029,2028,2027,2026,2025', 'demand_mwh,1400,1300,1200,1100,1000'] }),
    ],
    [
      'a spreadsheet with words for headings and flags',
      filesOf({
        ...SMALL,
        technologies: [
          'Our plant, 2025',
          'Capacity factor;Technology;Family;Renewable;Clean;Existing;Initial capacity (MW);Potential (MW);Unit size (MW);Lead time;Lifetime (years)',
          '%;;;;;;MW;MW;MW;years;years',
          '70;Old gas;Gas;no;FALSE;Yes;500,0;-;1;0;30',
          '35%;Wind;Air;yes;true;no;0;700;50;1;25',
          'Source: our own figures',
        ],
        technology_years: ['Technology,Capital cost ($/kW),Fixed O&M ($/kW-year)', 'OLD_GAS,,$20', 'wind,"$1,300",$40'],
      }),
    ],
  ])('%s', async (_, files) => {
    const { written: _headings, ...scenario } = (await readScenario(files)).scenario;
    expect(scenario).toEqual(small);
  });
});

describe('an upload onto an open scenario', () => {
  const base = {
    ...smallTables,
    settings: { file: 's.csv', header: ['setting', 'value'], rows: [['discount_rate', '0.07']] },
  };

  test('replaces just its table, and says what was kept', async () => {
    const read = await readScenario([textFile('y.csv', 'year,demand_mwh', '2030,5')], base);
    expect([read.scenario.years.length, read.scenario.settings.discountRate]).toEqual([1, 0.07]);
    expect(noteText(read)).toContain('Replaced years, and kept technologies, technology_years and settings.');
  });

  test('keeps nothing when it is a whole scenario', async () => {
    expect((await readScenario(filesOf(SMALL), base)).scenario).toEqual(small);
  });

  test('is refused when it is no table of a scenario', async () => {
    expect(await refusal(() => readScenario([textFile('p.csv', 'Date,A', '2020-01-01,1')], base))).toContain(
      'p.csv: Its headings are not those',
    );
  });
});

describe('the stored tables', () => {
  test('have standard headings and numbers, and survive JSON', async () => {
    const { tables, scenario } = await readSmall({
      years: ['Year;Demand (MWh);Renewable target;Renewable max growth', '2025;1.000,5;60%;150%'],
    });
    expect(tables.years).toEqual({
      file: 'years.csv',
      header: ['year', 'demand_mwh', 'renewable_target', 'renewable_max_growth'],
      rows: [['2025', '1000.5', '0.6', '150%']],
      written: { demand_mwh: { heading: 'Demand (MWh)', unit: 'MWh', factor: 1 } },
    });
    expect(checkScenario(JSON.parse(JSON.stringify(tables))).scenario).toEqual(scenario);
  });

  test('are checked after an edit as an upload is', async () => {
    const tables = structuredClone(smallTables);
    tables.technologies.rows[1][10] = '35';
    expect(await refusal(() => checkScenario(tables))).toBe(
      await refusal(() => readSmall(edited('technologies', '0.35', '35'))),
    );
  });

  test('download as a zip that reads back equal, whatever the names', async () => {
    const names = fc.oneof(
      fc.constantFrom('=SUM(A1)', '+x', '-', '@a', '__proto__', 'Total', 'NA', '# 1', 'a;b, "c"', '2030'),
      fc.string({ minLength: 1 }).map((text) => `x${text}`),
    );
    const property = fc.asyncProperty(names, fc.double({ min: 1e-9, max: 1e5, noNaN: true }), async (name, cost) => {
      const replacements = new Map([
        ['Wind', name],
        ['1300', String(cost)],
      ]);
      const tables = JSON.parse(JSON.stringify(smallTables), (_, value) => replacements.get(value) ?? value);
      const bytes = scenarioZip(tables);
      expect(strFromU8(unzipSync(bytes)['technologies.csv'])).not.toMatch(/^"?[=+\-@]/m);
      expect((await readScenario([{ name: 's.zip', bytes }])).scenario).toEqual(checkScenario(tables).scenario);
    });
    await fc.assert(property, { seed: 6, numRuns: 150 });
  });
});

test('any damage to a table gives finite numbers or an InputError', async () => {
  const files = filesOf({
    ...SMALL,
    settings: ['setting,value', 'discount_rate,0.07'],
    family_years: ['family,year,min_share', 'Air,2026,0.1'],
  });
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from(',,\n\n-%0e9')));
  const property = fc.asyncProperty(
    fc.nat(files.length - 1),
    fc.array(fc.tuple(fc.nat(), byte)),
    async (which, edits) => {
      const bytes = files[which].bytes.slice();
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      try {
        const { scenario } = await readScenario(files.with(which, { name: 'any', bytes }));
        expect(JSON.parse(JSON.stringify(scenario))).toStrictEqual(scenario);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 300 });
});

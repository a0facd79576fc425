import { expect, test } from 'vitest';
import { readScenario, scenarioZip } from '../../../energy/read';
import { tablesInFolder } from '../../../energy/read/from-folder.testing';
import { columnsOf, SETTINGS, TABLE_NAMES } from '../../../energy/schema/tables';
import { applied } from './draft';
import { offered, withAllOffered } from './offered';

const island = await readScenario(tablesInFolder('examples/island'));

test('the template has every column and setting, and reads back as the island with no warning', async () => {
  const template = withAllOffered(island.tables);
  const headings = new Set(TABLE_NAMES.flatMap((name) => template[name].header));
  expect(headings).toEqual(new Set(TABLE_NAMES.flatMap(columnsOf).map(({ name }) => name)));
  expect(template.settings.rows.map(([name]) => name).sort()).toEqual(SETTINGS.map(({ name }) => name).sort());

  const read = await readScenario([{ name: 'template.zip', bytes: scenarioZip(template) }]);
  expect(read.scenario).toEqual(island.scenario);
  const warnings = ({ notes }) => notes.filter(({ level }) => level === 'warning');
  expect(warnings(read)).toEqual(warnings(island));
});

test('a setting that was typed in other words is not offered again', () => {
  const settings = { file: 'settings.csv', header: ['setting', 'value'], rows: [['Discount rate', '5%']] };
  const { rows } = offered({ ...island.tables, settings }, 'settings', island.scenario.settings);
  expect(rows).toHaveLength(SETTINGS.length);
});

test('an edit keeps how the columns were written, and drops the offered columns that stay blank', () => {
  const years = {
    file: 'mine.csv',
    header: ['year', 'demand_mwh'],
    rows: [['2030', '1000000']],
    written: { demand_mwh: { heading: 'Load', unit: 'TWh', factor: 1e6 } },
  };
  const tables = { ...island.tables, years };
  const draft = offered(tables, 'years', island.scenario.settings);
  expect(applied(tables, { years: draft }).years).toEqual(years);
});

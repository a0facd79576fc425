import type { InputFile } from '../../tables/input';
import type { TableOverrides } from '../../tables/overrides';
import { plainRows } from '../../tables/plain';
import type { OnProgress } from '../../tables/progress';
import { type CheckedScenario, checkScenario } from './check';
import { type ScenarioTables, TABLE_NAMES } from './tables';

export { type CheckedScenario, checkScenario } from './check';
export type { ScenarioTable, ScenarioTables } from './tables';
export { scenarioZip } from './zip';

export interface ReadScenario extends CheckedScenario {
  tables: ScenarioTables;
}

export async function readScenario(
  files: InputFile[],
  base?: ScenarioTables,
  _overrides: TableOverrides = {},
  _onProgress?: OnProgress,
): Promise<ReadScenario> {
  const tables = { ...base } as ScenarioTables;
  for (const file of files) {
    const name = TABLE_NAMES.find((table) => file.name.split('/').at(-1) === `${table}.csv`);
    const [header, ...rows] = plainRows(file);
    if (name) tables[name] = { file: file.name, header, rows };
  }
  return { ...checkScenario(tables), tables };
}

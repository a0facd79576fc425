import { readdirSync, readFileSync } from 'node:fs';
import type { InputFile } from '../../tables/input';
import { mayHoldTable } from '../../tables/limits';
import type { Scenario } from '../scenario';
import { readScenario } from '.';

export function tablesInFolder(folder: string): InputFile[] {
  const names = readdirSync(folder).filter(mayHoldTable).sort();
  return names.map((name) => `${folder}/${name}`).map((path) => ({ name: path, bytes: readFileSync(path) }));
}

export async function scenarioFromFolder(folder: string): Promise<Scenario> {
  return (await readScenario(tablesInFolder(folder))).scenario;
}

import { readInputFiles } from '../../cli/files';
import type { Scenario } from '../scenario';
import { readScenario } from '.';

export async function scenarioFromFolder(path: string): Promise<Scenario> {
  return (await readScenario(readInputFiles([path]))).scenario;
}

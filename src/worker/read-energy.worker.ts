import { checkScenario, readScenario, scenarioZip, surveyFiles } from '../energy/read';
import { serve } from './serve';

const api = { readScenario, checkScenario, scenarioZip, surveyFiles };

/** Wrap the progress callback of `readScenario` in comlink's `proxy`. */
export type ReadEnergyApi = typeof api;

serve(api);

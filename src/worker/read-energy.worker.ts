import { checkScenario, readScenario, readWeather, scenarioZip, surveyFiles, surveyHours } from '../energy/read';
import { serve } from './serve';

const api = { readScenario, checkScenario, readWeather, scenarioZip, surveyFiles, surveyHours };

/** Wrap the progress callback of `readScenario` in comlink's `proxy`. */
export type ReadEnergyApi = typeof api;

serve(api);

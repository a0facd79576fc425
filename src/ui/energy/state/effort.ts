import { hasHours, type Scenario } from '../../../energy/scenario';
import { type Effort, type Settings, work } from './work';

export const effortOf = (scenario: Scenario, settings: Settings): Effort =>
  hasHours(scenario) ? settings.hourlyEffort : settings;

export function setEffort(scenario: Scenario, change: Partial<Effort>): void {
  work.change(hasHours(scenario) ? { hourlyEffort: { ...work.get().settings.hourlyEffort, ...change } } : change);
}

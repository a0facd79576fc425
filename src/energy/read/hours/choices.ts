import type { TimedChoice } from '../../../tables/timed';

/** What the user says of hourly files. A file is given by its name or its sheet's; without one, every file is meant. */
export interface HoursChoices {
  /** `source` is a heading, or a file that holds one series. `name` is `demand`, a profile, or `ignore`. */
  series?: { file?: string; source: string; name: string }[];
  clocks?: (Omit<TimedChoice, 'decimal'> & { file?: string })[];
  /** Whole hours by which a series is moved later. */
  shifts?: { series: string; hours: number }[];
}

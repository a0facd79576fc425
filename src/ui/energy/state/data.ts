import { z } from 'zod';
import { tablesSchema } from './saved-tables';

export const EXAMPLES = {
  'island-hourly': 'Island by the hour',
  'california-hourly': 'California by the hour',
  island: 'Island',
  california: 'California',
};

export type Example = keyof typeof EXAMPLES;

/** What to know before choosing one. */
export const EXAMPLE_TAGS: Record<Example, string> = {
  'island-hourly': 'made up, quick',
  'california-hourly': 'about a minute',
  island: 'made up, yearly',
  california: "dissertation's model",
};

export const dataSchema = z.object({
  label: z.string(),
  /** The example that some or all of the tables came from. */
  example: z.enum(Object.keys(EXAMPLES) as Example[]).optional(),
  tables: tablesSchema,
  /** An upload has replaced hours of the example, so the example's other weather no longer fits. */
  hasOwnHours: z.boolean().optional(),
  /** What reading the files had to say, beyond what checking the tables says again. */
  notes: z.array(z.object({ level: z.enum(['info', 'warning']), text: z.string() })),
});

export type Data = z.infer<typeof dataSchema>;

export const labelWithUpload = (label: string): string => `${label} with my tables`;

/** A year of other weather. It is kept among the settings, because adding one changes no plan. */
export const weatherSchema = z.object({
  name: z.string(),
  /** The label of the scenario that it was added to. */
  scenario: z.string(),
  csv: z.string(),
});

export type SavedWeather = z.infer<typeof weatherSchema>;

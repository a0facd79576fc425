import { z } from 'zod';
import { tablesSchema } from './saved-tables';

export const EXAMPLES = { california: 'California', 'california-hourly': 'California by the hour', island: 'Island' };

export type Example = keyof typeof EXAMPLES;

export const dataSchema = z.object({
  label: z.string(),
  /** The example that some or all of the tables came from. */
  example: z.enum(Object.keys(EXAMPLES) as Example[]).optional(),
  tables: tablesSchema,
  /** What reading the files had to say, beyond what checking the tables says again. */
  notes: z.array(z.object({ level: z.enum(['info', 'warning']), text: z.string() })),
});

export type Data = z.infer<typeof dataSchema>;

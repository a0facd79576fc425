import { z } from 'zod';
import { DATE_ORDERS, tableOverridesSchema } from '../../tables/overrides';

export const SERIES_KINDS = ['prices', 'returns'] as const;
export type SeriesKind = (typeof SERIES_KINDS)[number];

export const RETURN_UNITS = ['fraction', 'percent'] as const;
export type ReturnUnit = (typeof RETURN_UNITS)[number];

/** Whether every column of numbers is an asset, or all are fields of one. */
export const CHOSEN_LAYOUTS = ['wide', 'single'] as const;

/** Corrections to the guesses about one file. Columns go by the names in `FileReading.columns`. */
export const overridesSchema = tableOverridesSchema.extend({
  dateOrder: z.enum(DATE_ORDERS).optional(),
  dateColumn: z.string().optional(),
  priceColumn: z.string().optional(),
  nameColumn: z.string().optional(),
  layout: z.enum(CHOSEN_LAYOUTS).optional(),
  kind: z.enum(SERIES_KINDS).optional(),
  unit: z.enum(RETURN_UNITS).optional(),
});

export type Overrides = z.infer<typeof overridesSchema>;

/** The key of the corrections that apply to every file. */
export const EVERY_FILE = '*';

/** Keyed by `FileReading.file`, or by `EVERY_FILE`. */
export const overridesByFileSchema = z.record(z.string(), overridesSchema);

export type OverridesByFile = z.infer<typeof overridesByFileSchema>;

export function overridesFor(file: string, byFile: OverridesByFile): Overrides {
  const own = Object.entries(Object.hasOwn(byFile, file) ? byFile[file] : {});
  return { ...byFile[EVERY_FILE], ...Object.fromEntries(own.filter(([, value]) => value !== undefined)) };
}

import { z } from 'zod';
import { tableOverridesSchema } from '../../../tables/overrides';

export const HOLDINGS_ROLES = ['asset', 'shares', 'price', 'weight'] as const;
export type HoldingsRole = (typeof HOLDINGS_ROLES)[number];

export const LIMITS_ROLES = ['asset', 'group', 'min', 'max'] as const;

/** Chosen in place of a column, to say that the file has none for the role. */
export const NO_COLUMN = 'none';

/** Corrections to the guesses about a limits file. `columns` gives the heading for a role. */
export const limitsOverridesSchema = tableOverridesSchema.extend({
  columns: z.record(z.string(), z.string().optional()).optional(),
});

export const holdingsOverridesSchema = limitsOverridesSchema.extend({
  /** Which of the file's tables holds the positions, counted from 1. */
  table: z.number().int().min(1).optional(),
  /** Adds up the rows of an asset even where one may repeat the others. */
  addRepeats: z.boolean().optional(),
});

export type LimitsOverrides = z.infer<typeof limitsOverridesSchema>;
export type HoldingsOverrides = z.infer<typeof holdingsOverridesSchema>;

/** Ends a cure, with both ways to make a choice. */
export const howToChoose = (flag: string): string =>
  `in the reading options of the holdings, or with --holdings-${flag}`;

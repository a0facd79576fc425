import { z } from 'zod';
import { type Frequency, PERIODS_PER_YEAR } from '../../../portfolio/history';
import { DEFAULT_CONFIDENCE, MODELS } from '../../../portfolio/problem';
import { FEWEST_RETURNS, HISTORIES, INDEXES } from '../../../portfolio/read/data';
import { holdingsOverridesSchema, limitsOverridesSchema } from '../../../portfolio/read/holdings/overrides';
import { overridesByFileSchema } from '../../../portfolio/read/overrides';
import { SWEEP_STEPS } from '../../../portfolio/study/ranges';
import {
  DEFAULT_SIMULATION,
  FEWEST_SCENARIOS,
  MOST_SCENARIOS,
  REDRAWS,
} from '../../../portfolio/study/simulation-settings';
import type { Linked } from '../../saved/link';
import { createWork, workSchema } from '../../state/work';

export const EXAMPLES = { 'dow-29': 'Dow 29', 'nasdaq-86': 'NASDAQ 86' };

export const TABS = {
  allocation: 'Allocation',
  frontier: 'Return and risk',
  sweep: 'Sweep',
  choose: 'Choose ε',
  'walk-forward': 'Walk-forward',
  trades: 'Trade list',
  data: 'Data',
};

const file = z.object({ name: z.string(), bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array) });

const dataSchema = z.object({
  label: z.string(),
  madeUp: z.boolean().optional(),
  files: z.array(file).min(1),
  overrides: overridesByFileSchema,
  selection: z.object({
    exclude: z.array(z.string()).optional(),
    market: z.string().optional(),
    from: z.string().optional(),
    to: z.string().optional(),
    frequency: z.enum(Object.keys(PERIODS_PER_YEAR) as Frequency[]).optional(),
    histories: z.enum(HISTORIES).optional(),
    minHistory: z.number().int().min(FEWEST_RETURNS).optional(),
    index: z.enum(INDEXES).optional(),
  }),
  factorFile: file.optional(),
  limitsFile: file.optional(),
  limitsOverrides: limitsOverridesSchema.optional(),
  holdingsFile: file.optional(),
  holdingsOverrides: holdingsOverridesSchema.optional(),
});

const between = (min: number, max: number): z.ZodNumber => z.number().min(min).max(max);

/** An optional setting is derived from the data while it is left out. */
const settingsSchema = z.object({
  tab: z.enum(Object.keys(TABS) as (keyof typeof TABS)[]).default('allocation'),
  epsilon: between(0, 100).default(0.002),
  minReturn: between(-1, 1).default(0.01),
  model: z.enum(MODELS).default('robust'),
  confidence: between(0, 0.999999).default(DEFAULT_CONFIDENCE),
  maxWeight: between(0, 1).optional(),
  maxTurnover: between(0, 2).optional(),
  frontierAssets: z.literal('hidden').optional(),
  sweepTo: between(1e-9, 100).optional(),
  sweepSteps: between(1, 10_000).int().default(SWEEP_STEPS),
  sweepReturns: z.array(between(-1, 1).nullable()).max(4).optional(),
  scenarios: between(FEWEST_SCENARIOS, MOST_SCENARIOS).int().default(DEFAULT_SIMULATION.scenarios),
  spread: between(0, 2).default(DEFAULT_SIMULATION.spread),
  seed: between(0, 1e9).int().default(DEFAULT_SIMULATION.seed),
  redraw: z.enum(REDRAWS).default(DEFAULT_SIMULATION.redraw),
  window: between(3, 100_000).int().optional(),
  hold: between(1, 100_000).int().optional(),
  costBps: between(0, 1000).default(0),
  riskFreeRate: between(-0.1, 1).optional(),
  cash: between(0, 1e13).default(100_000),
  fractionalShares: z.boolean().optional(),
});

export type Data = z.infer<typeof dataSchema>;
export type Settings = z.infer<typeof settingsSchema>;

export const portfolioWorkSchema = workSchema(Object.keys(EXAMPLES), dataSchema, settingsSchema);

export const work = createWork<Data, Settings>({ source: 'dow-29', settings: settingsSchema.parse({}) });

export const useSettings = (): Settings => work.useStore((state) => state.work.settings);

export const LINKED: Linked<Settings> = {
  examples: EXAMPLES,
  impliedExample: 'dow-29',
  schema: settingsSchema,
  keys: ['tab', 'epsilon', 'minReturn', 'model', 'confidence', 'maxWeight', 'fractionalShares', 'frontierAssets'],
};

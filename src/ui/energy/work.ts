import { z } from 'zod';
import { recordOf } from '../../energy/record';
import { COST_BASES } from '../../energy/scenario';
import { COMPONENTS, COST_COMPONENTS, UNCERTAIN_COSTS } from '../../energy/schema/costs';
import type { Linked } from '../saved/link';
import { createWork, workSchema } from '../state/work';
import { type Data, dataSchema, EXAMPLES, weatherSchema } from './data';

export const TABS = {
  plan: 'Plan',
  study: 'Γ study',
  compare: 'Compare',
  stress: 'Stress test',
  marginals: 'Marginal costs',
  scenario: 'Scenario',
};

const costBasis = z.enum(COST_BASES);
const usd = z.number();
/** A plan that was pinned before an optional component existed had no such cost. */
const costs = z.object(recordOf(COST_COMPONENTS, (part) => (COMPONENTS[part].optional ? usd.default(0) : usd)));

/** As much of a plan and its scenario as a comparison needs. Parsing drops the rest. */
export const pinnedSchema = z.object({
  label: z.string(),
  scenario: z.object({
    technologies: z.array(z.object({ name: z.string(), family: z.string(), existing: z.boolean() })),
    families: z.array(z.object({ name: z.string() })),
    years: z.array(z.object({ year: z.number() })),
    /** Version 1 knew dollars only. */
    settings: z.object({ currency: z.string() }).default({ currency: 'USD' }),
  }),
  plan: z.object({
    technologies: z.array(z.object({ startedMw: z.array(z.number()) })),
    importsMwh: z.array(z.number()),
    co2Tonnes: z.array(z.number()).optional(),
    costBasis,
    nominal: costs,
    worstCase: costs,
    nominalCostUsd: usd,
    costUsd: usd,
    gap: z.number(),
  }),
});

const budget = z.number().min(0).optional();

/** The budgets and the demand years follow Γ while they are left out, and the cost basis follows the scenario. */
const settingsSchema = z.object({
  tab: z.enum(Object.keys(TABS) as (keyof typeof TABS)[]).default('plan'),
  gamma: z.number().min(0).max(100).default(30),
  ...recordOf(UNCERTAIN_COSTS, () => budget),
  demandYears: z.array(z.number().int()).optional(),
  costBasis: costBasis.optional(),
  gap: z.number().min(0).max(0.2).default(0.001),
  timeLimitS: z.number().min(1).max(3600).default(60),
  grouping: z.enum(['family', 'age', 'technology']).default('family'),
  family: z.string().optional(),
  scale: z.enum(['amounts', 'shares']).default('amounts'),
  studyStep: z.number().int().min(1).max(50).default(10),
  futures: z.number().int().min(10).max(100_000).default(1000),
  seed: z.number().int().min(0).max(1e9).default(1),
  pinned: pinnedSchema.optional(),
  weathers: z.array(weatherSchema).optional(),
});

export type Settings = z.infer<typeof settingsSchema>;
export type Pinned = z.infer<typeof pinnedSchema>;

export const energyWorkSchema = workSchema(Object.keys(EXAMPLES), dataSchema, settingsSchema);

export const work = createWork<Data, Settings>({ source: 'california', settings: settingsSchema.parse({}) });

export const useSettings = (): Settings => work.useStore((state) => state.work.settings);

export const FOLLOW_GAMMA = {
  ...recordOf(UNCERTAIN_COSTS, () => undefined),
  demandYears: undefined,
};

export const setGamma = (gamma: number): void => work.change({ gamma, ...FOLLOW_GAMMA });

export const LINKED: Linked<Settings> = {
  examples: EXAMPLES,
  schema: settingsSchema,
  keys: ['tab', 'gamma', ...UNCERTAIN_COSTS, 'demandYears', 'costBasis'],
};

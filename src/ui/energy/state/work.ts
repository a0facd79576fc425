import { z } from 'zod';
import { DEFAULT_LIMITS, HOURLY_LIMITS } from '../../../energy/plan';
import { recordOf } from '../../../energy/record';
import { BALANCES, STUDY_STEPS } from '../../../energy/report/balance';
import { COST_BASES } from '../../../energy/scenario';
import { COMPONENTS, COST_COMPONENTS, UNCERTAIN_COSTS } from '../../../energy/schema/costs';
import { DEFAULT_STRESS, HOURLY_STRESS } from '../../../energy/study/results';
import type { Linked } from '../../saved/link';
import { createWork, workSchema } from '../../state/work';
import { type Data, dataSchema, EXAMPLES, weatherSchema } from './data';
import { draftSchema } from './saved-tables';

export const TABS = {
  plan: 'Plan',
  hours: 'Hours',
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

/** How much work is asked of the solver. */
export interface Effort {
  gap: number;
  timeLimitS: number;
  studyStep: number;
  futures: number;
}

const YEARLY_EFFORT: Effort = { ...DEFAULT_LIMITS, studyStep: STUDY_STEPS.year, futures: DEFAULT_STRESS.futures };
const HOURLY_EFFORT: Effort = { ...HOURLY_LIMITS, studyStep: STUDY_STEPS.hour, futures: HOURLY_STRESS.futures };

const effortSchema = (usual: Effort) =>
  z.object({
    gap: z.number().min(0).max(0.2).default(usual.gap),
    timeLimitS: z.number().min(1).max(3600).default(usual.timeLimitS),
    studyStep: z.number().int().min(1).max(50).default(usual.studyStep),
    futures: z.number().int().min(10).max(100_000).default(usual.futures),
  });

/** The budgets and the demand years follow Γ while they are left out, and the cost basis follows the scenario. */
const settingsSchema = z.object({
  tab: z.enum(Object.keys(TABS) as (keyof typeof TABS)[]).default('plan'),
  gamma: z.number().min(0).max(100).default(30),
  ...recordOf(UNCERTAIN_COSTS, () => budget),
  demandYears: z.array(z.number().int()).optional(),
  costBasis: costBasis.optional(),
  /** For a scenario with hours. Left out, it is by the hour. */
  balance: z.enum(BALANCES).optional(),
  ...effortSchema(YEARLY_EFFORT).shape,
  /** Hours take far longer, so they have an effort of their own. */
  hourlyEffort: effortSchema(HOURLY_EFFORT).default(HOURLY_EFFORT),
  /** What the Hours tab shows. Left out, they are the last year and its tightest week. */
  hoursYear: z.number().int().optional(),
  week: z.number().int().min(1).optional(),
  heat: z.enum(['price', 'spill', 'storage', 'shortage']).default('price'),
  grouping: z.enum(['family', 'age', 'technology']).default('family'),
  family: z.string().optional(),
  scale: z.enum(['amounts', 'shares']).default('amounts'),
  seed: z.number().int().min(0).max(1e9).default(1),
  pinned: pinnedSchema.optional(),
  weathers: z.array(weatherSchema).optional(),
  /** Edits that are not yet applied, under the source that they were made to. */
  drafts: z.record(z.string(), draftSchema).optional(),
});

export type Settings = z.infer<typeof settingsSchema>;
export type Pinned = z.infer<typeof pinnedSchema>;

export const energyWorkSchema = workSchema(Object.keys(EXAMPLES), dataSchema, settingsSchema);

/** The first example is the one whose plan is both quick to find and checked in every hour. */
export const work = createWork<Data, Settings>({ source: 'island-hourly', settings: settingsSchema.parse({}) });

export const useSettings = (): Settings => work.useStore((state) => state.work.settings);

export const FOLLOW_GAMMA = {
  ...recordOf(UNCERTAIN_COSTS, () => undefined),
  demandYears: undefined,
};

export const setGamma = (gamma: number): void => work.change({ gamma, ...FOLLOW_GAMMA });

export const LINKED: Linked<Settings> = {
  examples: EXAMPLES,
  impliedExample: 'california',
  schema: settingsSchema,
  keys: ['tab', 'gamma', ...UNCERTAIN_COSTS, 'demandYears', 'costBasis', 'balance', 'hoursYear', 'week'],
};

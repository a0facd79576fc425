import { type Columns, NO_LIMIT, TARGET } from './column';

/** What `family_years` says of a family in each year. */
export const FAMILY_YEAR_COLUMNS = {
  step1LimitMw: {
    name: 'step1_limit_mw',
    label: 'Step 1 limit',
    unit: 'MW a year',
    type: 'number',
    ...NO_LIMIT,
    fill: 'hold',
  },
  step2LimitMw: {
    name: 'step2_limit_mw',
    label: 'Step 2 limit',
    unit: 'MW a year',
    type: 'number',
    ...NO_LIMIT,
    fill: 'hold',
    rule: { label: 'Yearly build limit', role: 'limit' },
  },
  step2CostRatio: {
    name: 'step2_cost_ratio',
    label: 'Step 2 cost ratio',
    type: 'number',
    min: 1,
    max: 100,
    allowsPercent: true,
    blank: 1,
    fill: 'hold',
  },
  minShare: {
    name: 'min_share',
    label: 'Least share of generation',
    type: 'fraction',
    fill: 'hold',
    rule: { label: 'Minimum share', ...TARGET },
  },
  minGenerationMwh: {
    name: 'min_generation_mwh',
    label: 'Least generation',
    unit: 'MWh',
    type: 'number',
    fill: 'hold',
    rule: { label: 'Minimum generation', ...TARGET },
  },
} as const satisfies Columns;

import type { Columns } from './column';

/** The rows of `settings`. The first four default to section 3.4.1 of the dissertation. */
export const SETTING_COLUMNS = {
  transmissionLoss: {
    name: 'transmission_loss',
    label: 'Transmission loss',
    type: 'fraction',
    likely: { from: 0.002 },
    max: 0.99,
    blank: 0.045,
  },
  reserveMargin: {
    name: 'reserve_margin',
    label: 'Reserve margin',
    type: 'fraction',
    likely: { from: 0.002 },
    max: 100,
    blank: 0.139,
    rule: { label: 'Reserve margin', role: 'limit', stressWeight: 1 },
  },
  discountRate: {
    name: 'discount_rate',
    label: 'Discount rate',
    unit: 'fraction a year',
    type: 'fraction',
    likely: { from: 0.002 },
    max: 0.99,
    blank: 0.0376,
  },
  costBasis: {
    name: 'cost_basis',
    label: 'Cost basis',
    type: 'text',
    choices: ['published', 'present-value'],
    blank: 'published',
  },
  /** What the renewable, clean and family shares are of. Supply is generation plus imports. */
  targetBasis: {
    name: 'target_basis',
    label: 'Target basis',
    type: 'text',
    choices: ['generation', 'supply'],
    blank: 'generation',
  },
  /** Only a label: every field that says `Usd` is in this currency. */
  currency: { name: 'currency', label: 'Currency', type: 'text', blank: 'USD' },
  /** The price of demand that goes unserved, in a scenario with hours. */
  lostLoadUsdPerMwh: {
    name: 'lost_load_usd_per_mwh',
    label: 'Price of lost load',
    unit: '$/MWh',
    type: 'number',
    synonyms: ['voll', 'value of lost load'],
    likely: { from: 200, to: 1_000_000, below: 'a price per kWh' },
    blank: 10_000,
  },
} as const satisfies Columns;

import type { Dataset } from '../../portfolio/dataset';
import type { Model } from '../../portfolio/problem';
import type { LoadedData } from './state/source';
import { hasWorstCase, isMadeUp } from './words';

export const MADE_UP =
  'These prices are made up, drawn from a table of estimates. Nothing here describes real returns.';

const MADE_UP_RISK =
  'Made-up prices obey the model, so their held-out and walk-forward figures are no evidence for it.';

const WITH_HISTORY = [
  'Held-out returns come from five blocks of the history, each held with weights fitted on the other four. They measure the settings, not these exact weights, and hold no shock that the history lacks. VaR and CVaR rest on the worst 5% of them, which may be very few.',
  "The model's and the historical volatility use the returns that chose the weights, so both tend to be too low. So do the curves of return against risk.",
  'The suggested ε aims at low risk and promises no more return. It was picked for a low held-out volatility, so the volatility that follows tends to be somewhat higher.',
];

const WITH_ESTIMATES = "With estimates alone, every volatility is the model's own and is likely too low.";

export const SHORT_HISTORIES = 'An asset counts as cash in periods without a return, which understates its risk.';

export const hasShortHistories = ({ history }: Dataset): boolean =>
  history?.returns.some((series) => Number.isNaN(series[0]) || Number.isNaN(series.at(-1))) ?? false;

/** What a reader of the report must know, for this data and model. */
export function caveatsOf(loaded: LoadedData, model: Model): string[] {
  return [
    ...(isMadeUp(loaded) ? [MADE_UP, MADE_UP_RISK] : []),
    'Every figure rests on estimates from past returns, and is not a forecast or advice.',
    ...(loaded.value.history ? WITH_HISTORY : [WITH_ESTIMATES]),
    ...(hasShortHistories(loaded.value) ? [SHORT_HISTORIES] : []),
    hasWorstCase(model)
      ? 'The worst case is the worst within the chosen error in the estimates. It is not the worst return that can occur.'
      : 'Minimum variance takes the estimated mean returns as they are. It does not guard against errors in them.',
    'Simulated returns come from the fitted model itself, with normal draws and independent own risks. They understate rare large losses, and the risk of holdings that share a sector.',
    "The ε-robust objective counts market risk only. Each asset's own risk shows in the model's volatility and the simulation.",
  ];
}

import { type Note, warning } from '../tables/input';
import { listed } from '../tables/wording';
import { countPresent, type Frequency, type History } from './history';

/** How many returns of 0 in a row are more than a quiet spell. Twice as many, if the price moves again. */
const FEWEST_UNCHANGED: Record<Frequency, number> = { daily: 7, weekly: 4, monthly: 3, quarterly: 2, yearly: 2 };

function describeStandstill({ assets, returns, dates, frequency }: History, asset: number): string | undefined {
  const series = returns[asset];
  const last = series.findLastIndex((value) => !Number.isNaN(value));
  const fewest = FEWEST_UNCHANGED[frequency];
  let worst: { end: number; length: number } | undefined;
  let length = 0;
  for (let end = 0; end <= last; end++) {
    length = series[end] === 0 ? length + 1 : 0;
    const isStale = end === last ? length >= fewest : length >= 2 * fewest && length > (worst?.length ?? 0);
    if (isStale) worst = { end, length };
  }
  if (!worst) return undefined;
  const since = dates[worst.end - worst.length] ?? `before ${dates[0]}`;
  const when =
    worst.end === last ? `has not changed since ${since}` : `did not change from ${since} to ${dates[worst.end]}`;
  return `${assets[asset]} ${when} (${worst.length} of ${countPresent(series)} returns are 0)`;
}

/** Names the assets whose price stood still, as that of a suspended or delisted stock does in many downloads. */
export function staleNotes(history: History): Note[] {
  const stale = history.assets.flatMap((_, asset) => describeStandstill(history, asset) ?? []);
  if (stale.length === 0) return [];
  return [
    warning(
      `The price of ${listed(stale, 10)}. A stale price looks riskless and attracts the money: empty those cells, or leave the asset out.`,
    ),
  ];
}

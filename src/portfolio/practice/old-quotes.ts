import { type Note, warning } from '../../tables/input';
import { listed } from '../../tables/wording';
import type { Account } from './account';
import type { TradeList } from './trades';

const DAY_MS = 86_400_000;

/** Exchanges close on different days, but seldom for longer. */
const MOST_DAYS_BEHIND = 5;

const isOlder = (date: string, time: number): boolean =>
  Math.floor((time - Date.parse(date)) / DAY_MS) > MOST_DAYS_BEHIND;

/** Names the trades whose quote is older than the newest in the data, and says when that too is old at the time `now`. */
export function oldQuoteNotes({ prices, newestDate: newest }: Account, { trades }: TradeList, now: number): Note[] {
  const dated = trades.flatMap(({ asset }) => {
    const date = prices.get(asset)?.date;
    return date ? [{ asset, date }] : [];
  });
  if (!newest || dated.length === 0) return [];
  const behind = dated.filter(({ date }) => isOlder(date, Date.parse(newest)));
  const cure = 'Check that it still trades, and give a current price in a holdings file.';
  const names = behind.map(({ asset, date }) => `${asset} on ${date}`);
  const notes: Note[] = [];
  if (behind.length > 0)
    notes.push(
      warning(`A trade uses an old price: that of ${listed(names, 10)}, while the data runs to ${newest}. ${cure}`),
    );
  if (isOlder(newest, now))
    notes.push(
      warning(
        `The data ends on ${newest}, so its prices are old. Before you trade, give current ones in a holdings file.`,
      ),
    );
  return notes;
}

import { bisectLeft, median } from 'd3-array';
import { isoDate } from '../../../tables/calendar';
import { sampleOf } from '../../../tables/grid';
import { type Note, warning } from '../../../tables/input';
import { listed } from '../../../tables/wording';
import type { Frequency } from '../../history';

/** New shares for an old one, or old for a new one in a reverse split. Three for two is too like a bad day. */
const SPLITS = [2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100];

/** The ordinary move that may come on top of a split, as |log ratio|. */
const OWN_MOVE: Record<Frequency, number> = { daily: 0.05, weekly: 0.07, monthly: 0.1, quarterly: 0.1, yearly: 0.1 };

/** The least split that is likelier than a real fall, and than a real rise, of its size. */
const LEAST_SPLIT: Record<Frequency, { fall: number; rise: number }> = {
  daily: { fall: 2, rise: 2 },
  weekly: { fall: 2, rise: 2 },
  monthly: { fall: 2, rise: 3 },
  quarterly: { fall: 4, rise: 8 },
  yearly: { fall: 10, rise: 20 },
};

/** A crash comes among other wild moves, and a split among ordinary ones. */
const NEIGHBOURS = 3;
const WILD_MOVES = 2.5;

/** Such as "2 for 1", if the move into `values[at]` looks like that split. */
function splitAt(values: ArrayLike<number>, at: number, frequency: Frequency): string | undefined {
  const moveAt = (index: number): number => Math.abs(Math.log(values[index] / values[index - 1]));
  if (values[at] > 0.6 * values[at - 1] && values[at] < 1.7 * values[at - 1]) return undefined;
  const isFall = values[at] < values[at - 1];
  const least = LEAST_SPLIT[frequency][isFall ? 'fall' : 'rise'];
  const distance = (ratio: number): number => Math.abs(moveAt(at) - Math.log(ratio));
  const split = SPLITS.reduce((best, ratio) => (distance(ratio) < distance(best) ? ratio : best));
  if (split < least || distance(split) > OWN_MOVE[frequency]) return undefined;
  for (let near = at - NEIGHBOURS; near <= at + NEIGHBOURS && split < 5; near++) {
    if (near !== at && moveAt(near) > WILD_MOVES * OWN_MOVE[frequency]) return undefined;
  }
  return isFall ? `${split} for 1` : `1 for ${split}`;
}

interface Prices {
  name: string;
  days: ArrayLike<number>;
  values: ArrayLike<number>;
}

const MOST_WITNESSES = 30;

/** Whether the typical series had a bad period too, though nothing like a split. */
function marketFell(witnesses: Prices[], day: number, frequency: Frequency): boolean {
  const moves = witnesses.flatMap(({ days, values }) => {
    const at = bisectLeft(days, day);
    return at > 0 && days[at] === day ? [Math.log(values[at] / values[at - 1])] : [];
  });
  const typical = median(moves) ?? 0;
  return moves.length >= 3 && typical < -OWN_MOVE[frequency] && typical > Math.log(0.6);
}

export function splitNotes(file: string, series: Prices[], frequency: Frequency): Note[] {
  const witnesses = sampleOf(series, MOST_WITNESSES);
  const examples: string[] = [];
  let count = 0;
  for (const { name, days, values } of series) {
    for (let at = 1; at < values.length; at++) {
      const split = splitAt(values, at, frequency);
      if (!split || marketFell(witnesses, days[at], frequency) || count++ >= 3) continue;
      examples.push(`${name} from ${values[at - 1]} to ${values[at]} on ${isoDate(days[at])} (${split})`);
    }
  }
  if (count === 0) return [];
  return [
    warning(
      `In ${file}, a price jumps as it would at a split that is not adjusted: ${listed(examples, 3, count)}. Unless the move was real, use adjusted prices.`,
    ),
  ];
}

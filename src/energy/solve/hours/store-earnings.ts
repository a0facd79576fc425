import { bisectLeft, bisectRight } from 'd3-array';
import type { Store } from './levelling';

type Kind = Pick<Store, 'span' | 'efficiency'>;

const TINY = 1e-9;

/** What it costs to hold each level of a store: a convex function, kept as amounts of energy in rising order of worth. */
class Holdings {
  private readonly worths: Float64Array;
  private readonly amounts: Float64Array;
  private first = 0;
  private last = 0;

  constructor(worth: number, span: number, most: number) {
    this.worths = new Float64Array(most);
    this.amounts = new Float64Array(most);
    this.worths[0] = worth;
    this.amounts[0] = span;
  }

  add(worth: number, amount: number): void {
    const { worths, amounts, first } = this;
    let at = this.last;
    while (at >= first && worths[at] > worth) at--;
    if (at >= first && worths[at] === worth) {
      amounts[at] += amount;
      return;
    }
    for (let from = this.last++; from > at; from--) {
      worths[from + 1] = worths[from];
      amounts[from + 1] = amounts[from];
    }
    worths[at + 1] = worth;
    amounts[at + 1] = amount;
  }

  /** Both return the worth of the last energy that they take away. */
  dropCheapest(amount: number): number {
    let left = amount;
    while (this.amounts[this.first] < left - TINY) left -= this.amounts[this.first++];
    this.amounts[this.first] -= left;
    return this.worths[this.first];
  }

  dropDearest(amount: number): number {
    let left = amount;
    while (this.amounts[this.last] < left - TINY) left -= this.amounts[this.last--];
    this.amounts[this.last] -= left;
    return this.worths[this.last];
  }
}

/** The one worth at which a store without a limit on energy would give as much as it takes. */
function steadyWorth(sorted: Float64Array, efficiency: number): number {
  const givesMore = (worth: number): boolean =>
    sorted.length - bisectRight(sorted, worth) > efficiency * bisectLeft(sorted, efficiency * worth);
  let [low, high] = [0, sorted[sorted.length - 1]];
  for (let halvings = 0; halvings < 40; halvings++) {
    const middle = (low + high) / 2;
    if (givesMore(middle)) low = middle;
    else high = middle;
  }
  return high;
}

/**
 * No less than a unit of a store's power can earn in a loop at these prices, which `sorted` has in rising order. For any
 * path w of the worth of its energy, that is at most Σₕ [(πₕ − wₕ)⁺ + (efficiency · wₕ − πₕ)⁺ + span (wₕ₊₁ − wₕ)⁺].
 * The path is chosen to make this tight: it stays as it is unless the store would be empty or full.
 */
export function storeEarnings(prices: Float64Array, sorted: Float64Array, { span, efficiency }: Kind): number {
  const steps = prices.length;
  const steady = steadyWorth(sorted, efficiency);
  const warmUp = Math.ceil(Math.min(3 * steps, 50 * span + 100));
  const holdings = new Holdings(steady, span, 2 * (warmUp + steps) + 1);
  const [low, high] = [new Float64Array(steps), new Float64Array(steps)];
  for (let count = -warmUp; count < steps; count++) {
    const h = count < 0 ? (count + 3 * steps) % steps : count;
    holdings.add(prices[h], 1);
    holdings.add(prices[h] / efficiency, efficiency);
    low[h] = holdings.dropCheapest(1);
    high[h] = holdings.dropDearest(efficiency);
  }

  let worth = steady;
  for (let h = steps - 1; h >= 0; h--) worth = Math.min(high[h], Math.max(low[h], worth));
  const atLoop = worth;
  let total = 0;
  for (let h = steps - 1; h >= 0; h--) {
    const next = worth;
    worth = h === 0 ? atLoop : Math.min(high[h], Math.max(low[h], worth));
    total +=
      Math.max(0, prices[h] - worth) + Math.max(0, efficiency * worth - prices[h]) + span * Math.max(0, next - worth);
  }
  return total;
}

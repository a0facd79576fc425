import { greatest, sum } from 'd3-array';

export interface TradeInput {
  asset: string;
  price: number;
  targetWeight: number;
  sharesHeld: number;
}

export interface Trade extends TradeInput {
  sharesAfter: number;
  /** Negative for a sale. */
  sharesToTrade: number;
  tradeValue: number;
  weightAfter: number;
}

export interface TradeList {
  trades: Trade[];
  /** The cash plus the value of the shares held. */
  budget: number;
  cashLeft: number;
}

/** Brokers deal in at most six decimals of a share. */
const PARTS_OF_A_SHARE = 1e6;

/** As `tradeList`, in millionths of a share. The money is scaled with the shares, since a divided price is not exact. */
export function fractionalTradeList(inputs: TradeInput[], cash: number): TradeList {
  const scaled = tradeList(
    inputs.map((input) => ({ ...input, sharesHeld: input.sharesHeld * PARTS_OF_A_SHARE })),
    cash * PARTS_OF_A_SHARE,
  );
  const trades = scaled.trades.map((trade, index) => ({
    ...trade,
    sharesHeld: inputs[index].sharesHeld,
    sharesAfter: trade.sharesAfter / PARTS_OF_A_SHARE,
    sharesToTrade: Math.round(trade.sharesToTrade) / PARTS_OF_A_SHARE,
    tradeValue: trade.tradeValue / PARTS_OF_A_SHARE,
  }));
  return { trades, budget: scaled.budget / PARTS_OF_A_SHARE, cashLeft: scaled.cashLeft / PARTS_OF_A_SHARE };
}

/**
 * Whole shares near the target weights, never over budget. Rounds every position down, then rounds up those that
 * are more than half a share short, the largest gain first, while the cash lasts.
 */
export function tradeList(inputs: TradeInput[], cash: number): TradeList {
  const budget = cash + sum(inputs, ({ price, sharesHeld }) => price * sharesHeld);
  const lines = inputs.map((input) => ({ input, shares: Math.floor((input.targetWeight * budget) / input.price) }));
  type Line = (typeof lines)[number];
  const cashLeft = (): number => budget - sum(lines, ({ input, shares }) => shares * input.price);
  const gain = ({ input, shares }: Line): number =>
    2 * (input.targetWeight * budget - shares * input.price) - input.price;

  for (const line of lines.filter((line) => gain(line) > 0).sort((a, b) => gain(b) - gain(a))) {
    line.shares += 1;
    if (cashLeft() < 0) line.shares -= 1;
  }
  // Weights that sum to a hair above 1 can overspend even when rounded down.
  const largest = greatest(lines, ({ input, shares }) => shares * input.price);
  while (largest && largest.shares > 0 && cashLeft() < 0) {
    // In steps that a very large count can still register.
    largest.shares -= Math.ceil(largest.shares * Number.EPSILON);
  }

  const trades = lines.map(({ input, shares }) => ({
    ...input,
    sharesAfter: shares,
    sharesToTrade: shares - input.sharesHeld,
    tradeValue: (shares - input.sharesHeld) * input.price,
    weightAfter: budget > 0 ? (shares * input.price) / budget : 0,
  }));
  return { trades, budget, cashLeft: cashLeft() };
}

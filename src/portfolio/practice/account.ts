import { sum } from 'd3-array';
import { InputError, type Note, warning } from '../../tables/input';
import { isNearMiss, nameKey } from '../../tables/names';
import { listed } from '../../tables/wording';
import { toCsv } from '../../tables/write';
import type { Holding } from '../holdings';
import type { Position } from '../read/holdings';
import type { HoldingsReading } from '../read/holdings/reading';
import { fractionalTradeList, type TradeList, tradeList } from './trades';

/** What the user holds now, and the prices to trade at. */
export interface Account {
  /** The holdings file, if there is one. */
  file?: string;
  positions: Position[];
  /** The holdings that the data knows nothing of. They are never traded, and count in no weight. */
  aside: Position[];
  /** A price from the holdings file has no date. */
  prices: Map<string, { price: number; date?: string }>;
  /** The date of the newest price in the data. */
  newestDate?: string;
  reading?: HoldingsReading;
  /** What to check about the holdings. */
  notes?: Note[];
}

/** Parts the holdings that are among `names` from the others. Weights become shares of what is not kept aside. */
export function setAside(all: Position[], names: string[]): Pick<Account, 'positions' | 'aside'> {
  const known = new Set(names);
  const inside = all.filter(({ asset }) => known.has(asset));
  const aside = all.filter(({ asset, shares, weight }) => !known.has(asset) && (shares || weight));
  const weightOf = (part: Position[]): number => sum(part, ({ weight }) => weight);
  // Rounded weights can add up to more than 1.
  const rest = weightOf(aside) > 0 ? Math.max(1 - weightOf(aside), weightOf(inside)) : 1;
  const positions = inside.map((held) => (held.weight ? { ...held, weight: held.weight / rest } : held));
  return { positions, aside };
}

/** Names the holdings kept aside, each with the series that it may be a misspelling of. */
export function asideNote(aside: Position[], names: string[]): Note {
  const described = aside.map(({ asset }) => {
    const near = names.find((name) => isNearMiss(nameKey(name), nameKey(asset)));
    return near ? `${asset} (did you mean ${near}?)` : asset;
  });
  return warning(
    `Holdings kept aside, as the data has no such series: ${listed(described, 20)}. They are not traded, and count in no weight or risk figure.`,
  );
}

function pricesOf({ file, prices }: Account, assets: string[]): number[] {
  const missing = assets.filter((asset) => !prices.has(asset));
  if (missing.length > 0) {
    throw new InputError({
      file: file ?? 'Trade list',
      cause: `There is no price for ${missing.slice(0, 8).join(', ')}${missing.length > 8 ? ` and ${missing.length - 8} more` : ''}.`,
      cure: 'Load a history of prices, or a holdings file with the columns asset and price.',
    });
  }
  return assets.map((asset) => prices.get(asset)?.price ?? 0);
}

/** The weights now held: as given, or from shares and prices. */
export function currentWeights(account: Account): { asset: string; weight: number }[] {
  const held = account.positions.filter(({ shares, weight }) => shares || weight);
  if (held.length === 0) {
    throw new InputError({
      file: account.file ?? 'Limits',
      cause: `A turnover limit counts from current holdings, and there are none${account.aside.length > 0 ? ' among the assets' : ''}.`,
      cure: 'Give a holdings file with the columns asset and shares or weight, or remove the limit.',
    });
  }
  if (held.every(({ weight }) => weight !== undefined)) return held.map(({ asset, weight = 0 }) => ({ asset, weight }));
  const shares = sharesHeld(account);
  const prices = pricesOf(account, [...shares.keys()]);
  const values = [...shares].map(([asset, count], index) => ({ asset, value: count * prices[index] }));
  const total = sum(values, ({ value }) => value);
  return values.map(({ asset, value }) => ({ asset, weight: value / total }));
}

function sharesHeld({ file = 'Holdings', positions }: Account): Map<string, number> {
  const vague = positions.find(({ shares, weight }) => weight && shares === undefined);
  if (vague) {
    throw new InputError({
      file,
      cause: `${vague.asset} has a weight but no number of shares.`,
      cure: 'Give every holding in a column named shares.',
    });
  }
  return new Map(positions.flatMap(({ asset, shares }) => (shares ? [[asset, shares]] : [])));
}

/** The trades from the account, with `cash` added, to the portfolio. */
export function tradesFor(
  account: Account,
  assets: string[],
  holdings: Holding[],
  cash: number,
  fractional = false,
): TradeList {
  const targets = new Map(holdings.map(({ asset, weight }) => [assets[asset], weight]));
  const shares = sharesHeld(account);
  const names = [...new Set([...targets.keys(), ...shares.keys()])];
  const prices = pricesOf(account, names);
  return (fractional ? fractionalTradeList : tradeList)(
    names.map((asset, index) => ({
      asset,
      price: prices[index],
      targetWeight: targets.get(asset) ?? 0,
      sharesHeld: shares.get(asset) ?? 0,
    })),
    cash,
  );
}

export function actionOf(sharesToTrade: number): string {
  if (sharesToTrade > 0) return 'Buy';
  if (sharesToTrade < 0) return 'Sell';
  return 'Keep';
}

export function tradesCsv({ trades, budget, cashLeft }: TradeList): string {
  const cents = (amount: number): number => Number(amount.toFixed(2));
  return toCsv(
    [
      'asset',
      'action',
      'shares_to_trade',
      'price',
      'trade_value',
      'shares_held',
      'shares_after',
      'target_weight',
      'weight_after',
    ],
    [
      ...trades.map((t) => [
        t.asset,
        actionOf(t.sharesToTrade),
        t.sharesToTrade,
        t.price,
        cents(t.tradeValue),
        t.sharesHeld,
        t.sharesAfter,
        t.targetWeight,
        t.weightAfter,
      ]),
      ['(cash left)', null, null, null, cents(cashLeft), null, null, 0, budget > 0 ? cashLeft / budget : 0],
    ],
  );
}

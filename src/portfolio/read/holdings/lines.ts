import { mode, sum } from 'd3-array';
import { type Fault, readCell } from '../../../tables/cells';
import { cellAt, filledCells, overflowOf, type Row } from '../../../tables/grid';
import { type Findings, warning } from '../../../tables/input';
import { cleanName } from '../../../tables/names';
import { hasPercentSign, isMissing, isNumber, parseNumber, whyNotNumber } from '../../../tables/numbers';
import { saysPercent } from '../../../tables/units';
import { listed, quoted } from '../../../tables/wording';
import type { Columns, Known } from './columns';
import { gapBetween, NEAR_PRICE } from './evidence';
import type { Section } from './sections';
import { isShortLabel, isTotalLabel, meaningOf, namesCash, namesTotal } from './words';

/** One row of a position. */
export interface Line {
  row: Row;
  asset: string;
  /** The data has the asset, so the row can change a trade. */
  isKnown: boolean;
  shares?: number;
  price?: number;
  weight?: number;
}

export interface LeftOut {
  row: number;
  name: string;
  reason: 'cash' | 'a total' | 'no quantity' | 'counted in other rows';
}

export interface Lines {
  lines: Line[];
  leftOut: LeftOut[];
  /** The weight of the rows of cash. */
  cashWeight: number;
}

export const isSameCount = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-6 * Math.abs(a);

/** Quantity × price ÷ value for a misread thousands separator, and for an option on 100 shares. */
const TELLING_RATIOS = [1000, 0.001, 0.01];

/** Sorts the rows into positions and the rest, and refuses a position whose cells cannot be trusted. */
export class LineReader {
  private readonly description: number;
  private readonly usualLength: number;
  private readonly mismatched: string[] = [];

  constructor(
    private readonly section: Section,
    private readonly columns: Columns,
    private readonly known: Known,
    private readonly findings: Findings,
  ) {
    const { headings, rows } = section;
    this.description = headings.findIndex(
      (text, at) => at !== columns.asset.value && meaningOf(text) === 'description',
    );
    const lengths = rows.filter((row) => known.findAsset(this.nameIn(row))).map(({ cells }) => cells.length);
    this.usualLength = mode([headings.length, ...lengths]);
  }

  read(): Lines {
    const { rows, file } = this.section;
    const found: Lines = { lines: [], leftOut: [], cashWeight: 0 };
    const lots = this.unnamedLots();
    for (const row of rows) {
      const asset = this.assetIn(row);
      this.refuseShifted(row, asset);
      const reason = lots.has(row) ? 'counted in other rows' : this.reasonToLeaveOut(row, asset);
      if (reason === 'cash') found.cashWeight += this.weightIn(row, false) ?? 0;
      if (reason) found.leftOut.push({ row: row.number, name: this.nameIn(row) || filledCells(row)[0], reason });
      else found.lines.push(asset ? this.knownLine(row, asset) : this.otherLine(row));
    }
    if (this.mismatched.length > 0) {
      const text = `In ${file}, quantity × price is not the value for ${listed(this.mismatched)}. Unless the value is in another currency, check the quantity.`;
      this.findings.notes.push(warning(text));
    }
    return found;
  }

  private nameIn(row: Row): string {
    return cleanName(cellAt(row, this.columns.asset.value));
  }

  /** CASH and SUM are tickers too, but only when spelt as the data spells them. */
  private assetIn(row: Row): string | undefined {
    const name = this.nameIn(row);
    const asset = this.known.findAsset(name);
    const isLabel = asset !== name && asset?.toUpperCase() === asset && (isTotalLabel(name) || /^cash$/i.test(name));
    return isLabel ? undefined : asset;
  }

  private numberIn(row: Row, column?: number): number | undefined {
    if (column === undefined) return undefined;
    const value = parseNumber(cellAt(row, column), this.columns.marks.of(column));
    return Number.isNaN(value) ? undefined : value;
  }

  private sharesIn(row: Row): number | undefined {
    return this.numberIn(row, this.columns.shares?.value);
  }

  /** The rows with no asset's name that add up to the position above them. */
  private unnamedLots(): Set<Row> {
    const runs: Row[][] = [];
    for (const row of this.section.rows) {
      const name = this.nameIn(row);
      const isUnnamed = name === '' || !/\p{L}/u.test(name.replace(/^lot/i, ''));
      if (this.assetIn(row) || !isUnnamed || row.cells.some(namesTotal)) runs.push([row]);
      else if (this.sharesIn(row)) runs.at(-1)?.push(row);
    }
    const total = (rows: Row[]): number => sum(rows, (row) => this.sharesIn(row));
    return new Set(runs.flatMap(([head, ...rest]) => (isSameCount(total([head]), total(rest)) ? rest : [])));
  }

  private reasonToLeaveOut(row: Row, asset?: string): LeftOut['reason'] | undefined {
    const { shares, price, weight, value } = this.columns;
    const hasCell = (column?: number): boolean => column !== undefined && !isMissing(cellAt(row, column));
    if (asset) return [shares?.value, price?.value, weight?.value, value].some(hasCell) ? undefined : 'no quantity';
    const name = this.nameIn(row);
    const labels = name ? [name] : row.cells;
    if (labels.some(namesTotal)) return 'a total';
    if (labels.some(namesCash)) return 'cash';
    const hasAmount = [shares, weight].some((column) => column && isNumber(cellAt(row, column.value)));
    return hasAmount ? undefined : 'no quantity';
  }

  private refuse(row: Row, column: number | undefined, fault: Fault): undefined {
    this.findings.problems.add({ file: this.section.file, place: this.section.placeOf(row, column), ...fault });
  }

  /** Beside a number of shares, a faulty weight is not needed and is passed over. */
  private weightIn(row: Row, isNeeded: boolean): number | undefined {
    const column = this.columns.weight?.value;
    if (column === undefined) return undefined;
    const format = { decimal: this.columns.marks.of(column), percent: saysPercent(this.section.headings[column]) };
    const weight = readCell(cellAt(row, column), { name: 'weight', label: 'Weight', type: 'fraction' }, format);
    if (typeof weight !== 'object') return weight as number | undefined;
    return isNeeded ? this.refuse(row, column, weight) : undefined;
  }

  private otherLine(row: Row): Line {
    const asset = this.nameIn(row) || cleanName(cellAt(row, this.description));
    if (!asset) {
      const fault = { cause: 'The row holds a position and names no asset.', cure: 'Name it, or remove the row.' };
      this.refuse(row, this.columns.asset.value, fault);
    }
    const shares = this.sharesIn(row);
    return { row, asset, isKnown: false, shares, weight: this.weightIn(row, shares === undefined) };
  }

  private checkedNumber(row: Row, column?: number): number | undefined {
    if (column === undefined || isMissing(cellAt(row, column))) return undefined;
    const cell = cellAt(row, column);
    if (hasPercentSign(cell))
      return this.refuse(row, column, { cause: `${quoted(cell)} is a percentage.`, cure: 'Write a plain number.' });
    return this.numberIn(row, column) ?? this.refuse(row, column, whyNotNumber(cell, this.columns.marks.of(column)));
  }

  private knownLine(row: Row, asset: string): Line {
    const shares = this.checkedNumber(row, this.columns.shares?.value);
    const price = this.checkedNumber(row, this.columns.price?.value);
    const line = { row, asset, isKnown: true, shares, price, weight: this.weightIn(row, shares === undefined) };
    if (price !== undefined && price <= 0) {
      const fault = { cause: `${price} cannot be a price.`, cure: 'Correct it, or empty the cell.' };
      this.refuse(row, this.columns.price?.value, fault);
    }
    const fault = this.faultOfQuantity(line);
    if (fault) this.refuse(row, this.columns.shares?.value, fault);
    return line;
  }

  /** A cell too many or too few moves another number under the quantity. A short table may leave off its price. */
  private refuseShifted(row: Row, asset?: string): void {
    const { separator, headings } = this.section;
    const { length } = row.cells;
    const numbers = row.cells.filter(isNumber).length;
    const isNamedAsset = numbers > 0 && row.cells.some(this.known.findAsset);
    const mayHaveLostName = numbers > 1 && !row.cells.some((cell) => namesTotal(cell) || namesCash(cell));
    if (!isNamedAsset && !mayHaveLostName) return;
    const overflow = overflowOf(this.section, row);
    if (overflow) this.findings.problems.add(overflow);
    if (overflow || !separator || length === this.usualLength || length === headings.length) return;
    const lastPrice = this.known.lastPrices.get(asset ?? '') ?? Number.NaN;
    const mayBePrice = gapBetween(this.sharesIn(row) ?? 0, lastPrice) < NEAR_PRICE;
    if (asset && length < headings.length && headings.length <= 3 && !mayBePrice) return;
    this.refuse(row, undefined, {
      cause: `It has ${length} cells where other rows have ${this.usualLength}, so its numbers may stand under the wrong headings.`,
      cure: 'Give every row a cell for each heading.',
    });
  }

  private faultOfQuantity({ row, asset, shares, price }: Line): Fault | undefined {
    if (!this.columns.shares) return undefined;
    if ((shares ?? 0) < 0 || row.cells.some(isShortLabel)) {
      return {
        cause: `${asset} is a short position, of ${Math.abs(shares ?? 0)} shares, and only long positions can be traded.`,
        cure: 'Remove the row, and take the cost of buying the shares back from the cash.',
      };
    }
    const value = this.numberIn(row, this.columns.value);
    if (value && isMissing(cellAt(row, this.columns.shares.value)))
      return { cause: `${asset} has a value but no number of shares.`, cure: 'Fill it in.' };
    if (!value || !price || shares === undefined || gapBetween(shares * price, value) < 0.02) return undefined;
    if (TELLING_RATIOS.some((ratio) => gapBetween((shares * price) / value, ratio) < 0.01)) {
      return {
        cause: `${shares} shares of ${asset} at ${price} are not worth ${value}.`,
        cure: 'Choose the decimal mark in the reading options, or remove the row if it is not of shares.',
      };
    }
    this.mismatched.push(`${asset} (row ${row.number})`);
    return undefined;
  }
}

import { checkRowCount, checkValueCount } from '../limits';

/** Holds a workbook to the limits while its cells are counted. A sheet reaches from A1 to its farthest value. */
export class Extent {
  private valuesInEarlierSheets = 0;
  private rows = 0;
  private columns = 0;
  private readonly file: string;

  constructor(file: string) {
    this.file = file;
  }

  private get values(): number {
    return this.valuesInEarlierSheets + Math.max(this.rows - 1, 1) * Math.max(this.columns - 1, 0);
  }

  startSheet(): void {
    // The first row and column are free in one sheet, but not in thousands.
    this.valuesInEarlierSheets += this.rows * this.columns;
    this.rows = 0;
    this.columns = 0;
  }

  /** Rows and columns count from 1. */
  reach(row: number, column: number): void {
    if (row > this.rows) this.rows = row;
    if (column > this.columns) this.columns = column;
    checkRowCount(this.file, this.rows);
    checkValueCount(this.file, this.values);
  }
}

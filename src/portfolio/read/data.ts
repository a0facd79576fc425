import type { Note } from '../../tables/input';
import type { DateOrder, DecimalMark, Separator } from '../../tables/overrides';
import type { Estimates } from '../estimates';
import type { Frequency, History } from '../history';
import type { ReturnUnit, SeriesKind } from './overrides';

/** One asset's prices, or its returns as fractions: oldest first, with missing values left out. */
export interface Series {
  name: string;
  file: string;
  frequency: Frequency;
  /** Days since 1970-01-01. */
  days: Int32Array;
  values: Float64Array;
}

export const LAYOUTS = {
  wide: 'a column for each asset',
  long: 'a row for each asset and date',
  single: 'one asset',
  fields: 'several columns for each asset',
  across: 'a row for each asset, dates across the top',
} as const;

export type Layout = keyof typeof LAYOUTS;

export interface DroppedRows {
  reason: string;
  count: number;
  /** The first few row numbers. */
  rows: number[];
}

export type Guessed = 'layout' | 'dateColumn' | 'priceColumn' | 'nameColumn' | 'kind' | 'unit';

/** What was understood of one file, sheet or member of a zip. `Overrides` corrects each guess. */
export interface FileReading {
  file: string;
  sheet?: string;
  /** A workbook has no encoding and no separator. */
  encoding?: string;
  separator?: Separator;
  decimal: DecimalMark;
  /** Absent when the dates can be read in one way only, as ISO dates can. */
  dateOrder?: DateOrder;
  layout: Layout;
  columns: string[];
  dateColumn: string;
  /** Absent when every column is an asset. */
  priceColumn?: string;
  nameColumn?: string;
  kind: SeriesKind;
  /** How the file writes its returns. */
  unit?: ReturnUnit;
  frequency: Frequency;
  dropped: DroppedRows[];
  /** Series that were left out, as they are not of the file's kind. */
  leftOut: string[];
  /** Why each guess was made. The words follow "because". */
  evidence: Partial<Record<Guessed, string>>;
}

/** The columns to choose from when a guess fails. */
export type FileColumns = Pick<FileReading, 'file' | 'sheet' | 'columns'>;

export interface EstimatesData {
  kind: 'estimates';
  estimates: Estimates;
  notes: Note[];
}

export interface SeriesData {
  kind: SeriesKind;
  series: Series[];
  /** The coarsest frequency of any series. */
  frequency: Frequency;
  files: FileReading[];
  notes: Note[];
}

export type PortfolioData = EstimatesData | SeriesData;

export const HISTORIES = ['shared', 'own'] as const;
export const INDEXES = ['price', 'equal'] as const;
export const DEFAULT_MIN_HISTORY = 24;
/** A line through fewer points leaves no residual to measure. */
export const FEWEST_RETURNS = 3;

/** The part of the data to use. */
export interface Selection {
  /** Every series but the market, when left out. */
  assets?: string[];
  exclude?: string[];
  market?: string;
  /** The first and the last date to use, as YYYY, YYYY-MM or YYYY-MM-DD. */
  from?: string;
  to?: string;
  frequency?: Frequency;
  /** Whether assets are cut to the dates that all share, the default, or each keeps its own. */
  histories?: (typeof HISTORIES)[number];
  /** With histories of their own, the least number of returns that an asset needs. */
  minHistory?: number;
  /** How an index of the assets is weighted; by price unless given. */
  index?: (typeof INDEXES)[number];
}

/** The few assets whose high prices make up much of a price-weighted index, and their mean share of it. */
export interface DominantPrices {
  names: string[];
  share: number;
}

export interface ShortAsset {
  name: string;
  /** The periods that the other assets could cover and this one does not. */
  periodsLost: number;
}

export interface AlignedHistory extends History {
  /** The assets that shorten the common window, the costliest first. */
  shortAssets: ShortAsset[];
  dominantPrices?: DominantPrices;
}

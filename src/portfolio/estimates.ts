/** The single-index figures that every portfolio model starts from. Rates are per period. */
export interface Estimates {
  assets: string[];
  alpha: number[];
  beta: number[];
  /** σᵢ */
  residualSd: number[];
  /** m */
  marketMean: number;
  /** s, the population standard deviation. */
  marketSd: number;
  /** T */
  periods: number;
  periodsPerYear: number;
}

export interface Box {
  name: string;
  colour: string;
  low: number;
  high: number;
  dot: number;
  /** Without them only the range and the dot are drawn. */
  quartiles?: [lower: number, median: number, upper: number];
}

/** In the order of the table and the tooltip. */
export const figuresOf = ({ low, quartiles, high, dot }: Box): number[] => [low, ...(quartiles ?? []), high, dot];

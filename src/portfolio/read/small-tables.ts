import type { InputFile } from '../../tables/input';
import { plainRows } from '../../tables/plain';

export interface WeightLimits {
  assetBounds: { asset: string; min?: number; max?: number }[];
  groups: { name: string; assets: string[]; min?: number; max?: number }[];
}

export interface Holding {
  asset: string;
  shares?: number;
  weight?: number;
  price?: number;
}

export async function readLimits(file: InputFile, _assets: string[]): Promise<WeightLimits> {
  return {
    assetBounds: plainRows(file)
      .slice(1)
      .map(([asset, , min, max]) => ({ asset, min: Number(min), max: Number(max || 1) })),
    groups: [],
  };
}

export async function readHoldings(file: InputFile, _assets: string[]): Promise<Holding[]> {
  return plainRows(file)
    .slice(1)
    .map(([asset, shares]) => ({ asset, shares: Number(shares) }));
}

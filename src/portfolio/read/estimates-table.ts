import type { InputFile } from '../../tables/input';
import { plainRows } from '../../tables/plain';
import type { EstimatesData } from './data';

/** Reads a UTF-8 table of estimates, such as a built-in example, without the readers of other encodings and workbooks. */
export function readEstimates(file: InputFile): EstimatesData {
  const rows = plainRows(file).slice(1);
  const [alpha, beta, residualSd, [marketMean], [marketSd], [periods], [periodsPerYear]] = [1, 2, 3, 4, 5, 6, 7].map(
    (c) => rows.map((row) => Number(row[c])),
  );
  const assets = rows.map(([name]) => name);
  return {
    kind: 'estimates',
    estimates: { assets, alpha, beta, residualSd, marketMean, marketSd, periods, periodsPerYear },
    notes: [],
  };
}

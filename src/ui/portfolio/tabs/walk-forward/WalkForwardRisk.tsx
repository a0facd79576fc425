import type { ReactElement } from 'react';
import type { Tested } from '../../../../portfolio/practice/comparison';
import { checkedPredictions } from '../../../../portfolio/practice/predictions';
import { TableCard } from '../../../charts/DataTable';
import { roughPercent, twoDecimals } from '../../../format';

export interface Labelled {
  label: string;
  result: Tested;
}

/** Says where the yardstick stands against the user's own lines, above all when it wins. */
export function Yardstick({ minVariance, rivals }: { minVariance: Tested; rivals: Labelled[] }): ReactElement | null {
  if (rivals.length === 0) return null;
  const shown = (tested: Tested): string => roughPercent(tested.yearlyVolatility);
  const against = ({ label, result }: Labelled): string => {
    if (shown(result) === shown(minVariance)) return `as much as ${label}`;
    return `${minVariance.sd < result.sd ? 'less' : 'more'} than ${label} (${shown(result)})`;
  };
  const wins = rivals.every(({ result }) => minVariance.sd < result.sd && shown(result) !== shown(minVariance));
  return (
    <p className="finding">
      {wins ? 'Minimum variance wins on risk here: it' : 'Minimum variance'} had a volatility of {shown(minVariance)} a
      year, {rivals.map(against).join(', and ')}.
    </p>
  );
}

export function PredictedRisk({ lines, periodsPerYear }: { lines: Labelled[]; periodsPerYear: number }): ReactElement {
  const table = {
    columns: [
      { label: 'Portfolio' },
      { label: 'Prediction' },
      { label: 'Predicted, a year', format: roughPercent },
      { label: 'Realised, a year', format: roughPercent },
      { label: 'Realised over predicted', format: twoDecimals },
    ],
    rows: lines.flatMap(({ label, result }) =>
      checkedPredictions(result.predicted, result.sd).map(({ name, predicted, ratio }) => [
        label,
        name,
        predicted * Math.sqrt(periodsPerYear),
        result.yearlyVolatility,
        ratio,
      ]),
    ),
  };
  return (
    <TableCard
      wide
      title="Predicted against realised volatility"
      subtitle="Each prediction is made from one window alone; this is their root mean square. Above 1, more risk followed than was shown. The suggested ε is picked for a low held-out figure, so expect that one to run a little low."
      table={table}
    />
  );
}

import { sum } from 'd3-array';
import { memo, type ReactElement } from 'react';
import type { Portfolio } from '../../../../portfolio/model/allocate';
import { BoxChart } from '../../../charts/BoxChart';
import { TableCard } from '../../../charts/DataTable';
import { PointChart } from '../../../charts/PointChart';
import { COLOUR } from '../../../charts/palette';
import type { Point } from '../../../charts/points';
import { RankChart } from '../../../charts/RankChart';
import { Results } from '../../../controls/layout';
import { count, percent, shortNumber, shortPercent, threeDecimals, twoDecimals } from '../../../format';
import { Caption } from '../../../report/context';
import type { Solved } from '../../state/jobs';
import { describeSettings, perPeriod, rateAxis, rateFormat } from '../../words';
import { Glance } from '../Glance';

const MOST_BARS = 13;
/** Few, so that the axis seldom jumps while a slider moves. */
const AXIS_ENDS = [0.01, 0.05, 0.2, 0.5];

const heaviestFirst = ({ holdings }: Portfolio): Portfolio['holdings'] =>
  holdings.toSorted((a, b) => Math.round(1e6 * b.weight) - Math.round(1e6 * a.weight));

const Weights = memo(function Weights({ solved: { input, portfolio } }: { solved: Solved }): ReactElement {
  const holdings = heaviestFirst(portfolio);
  const [drawn, rest] = [holdings.slice(0, MOST_BARS), holdings.slice(MOST_BARS)];
  const subtitle =
    rest.length > 0
      ? `The first ${MOST_BARS} by weight. The other ${count(rest.length, 'holding')}, ${percent(sum(rest, ({ weight }) => weight))} in all, are in the table.`
      : "Each holding's share of the money.";
  return (
    <RankChart
      title="Allocation"
      subtitle={subtitle}
      noun="Asset"
      height={270}
      names={holdings.map(({ asset }) => input.loaded.value.fit.estimates.assets[asset])}
      mostDrawn={drawn.length}
      x={{
        label: 'Weight',
        format: percent,
        tick: shortPercent,
        domain: [0, AXIS_ENDS.find((end) => end > holdings[0].weight - 1e-6) ?? 1],
      }}
      series={[{ label: 'Current portfolio', colour: COLOUR.current, values: holdings.map(({ weight }) => weight) }]}
    />
  );
});

const Holdings = memo(function Holdings({ solved: { input, portfolio } }: { solved: Solved }): ReactElement {
  const dataset = input.loaded.value;
  const { assets, alpha, beta, residualSd } = dataset.fit.estimates;
  const rate = rateFormat(dataset);
  const table = {
    columns: [
      { label: 'Asset' },
      { label: 'Weight', format: percent },
      { label: 'Mean return', format: rate },
      { label: 'Alpha, α', format: rate },
      { label: 'Beta, β', format: twoDecimals },
      { label: 'Own risk', format: rate },
    ],
    rows: heaviestFirst(portfolio).map(({ asset, weight }) => [
      assets[asset],
      weight,
      dataset.fit.mean[asset],
      alpha[asset],
      beta[asset],
      residualSd[asset],
    ]),
  };
  return (
    <TableCard
      title="Holdings"
      subtitle={`Rates are ${perPeriod(dataset)}. Own risk is the volatility that the market does not explain.`}
      table={table}
      pageRows={10}
    />
  );
});

const AlphaBeta = memo(function AlphaBeta({ solved: { input, portfolio } }: { solved: Solved }): ReactElement {
  const dataset = input.loaded.value;
  const { assets, alpha, beta } = dataset.fit.estimates;
  const held = new Set(portfolio.holdings.map(({ asset }) => asset));
  const point = (asset: number): Point => ({ name: assets[asset], x: beta[asset], y: alpha[asset] });
  return (
    <Caption value={describeSettings(input)}>
      <PointChart
        title="Alpha and beta"
        subtitle="Beta is how far an asset follows the market; alpha is its return beyond that."
        noun="Asset"
        x={{ label: 'Beta, β', format: threeDecimals, tick: shortNumber }}
        y={rateAxis(dataset, 'Alpha, α')}
        groups={[
          {
            label: 'Not held',
            colour: COLOUR.quiet,
            points: [...assets.keys()].filter((asset) => !held.has(asset)).map(point),
          },
          { label: 'Held', colour: COLOUR.current, mark: 'diamond', named: true, points: [...held].map(point) },
        ]}
      />
      {portfolio.loadings.length > 1 && (
        <BoxChart
          wide
          title="Factor loadings"
          subtitle="How far the portfolio follows each factor, and how far that may be off within ε."
          noun="Factor"
          x={{ label: 'Loading', format: threeDecimals, tick: shortNumber }}
          words={{ range: 'Worst-case range', dot: 'As estimated' }}
          boxes={portfolio.loadings.map(({ factor, nominal, low, high }) => ({
            name: factor,
            colour: COLOUR.current,
            low,
            high,
            dot: nominal,
          }))}
        />
      )}
    </Caption>
  );
});

export function AllocationTab({ solved, stale }: { solved: Solved; stale: boolean }): ReactElement {
  return (
    <Results stale={stale}>
      <Caption value={describeSettings(solved.input)}>
        <Weights solved={solved} />
      </Caption>
      <Glance solved={solved} />
      <Holdings solved={solved} />
      <AlphaBeta solved={solved} />
    </Results>
  );
}

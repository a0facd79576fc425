import { bisectRight } from 'd3-array';
import { memo, type ReactElement, useState } from 'react';
import { readableSpread } from '../../../../portfolio/study/candidates';
import type { Distribution } from '../../../../portfolio/study/distribution';
import type { Simulation } from '../../../../portfolio/study/simulate';
import type { MenuEntry, MenuStudy } from '../../../../portfolio/study/study';
import { BoxChart } from '../../../charts/BoxChart';
import { TableCard } from '../../../charts/DataTable';
import { PointChart } from '../../../charts/PointChart';
import { COLOUR, category } from '../../../charts/palette';
import type { Point } from '../../../charts/points';
import { SeriesChart } from '../../../charts/SeriesChart';
import { Check } from '../../../controls/choices';
import { whole } from '../../../format';
import type { Shown } from '../../../state/job';
import { heldOutDistribution, heldOutLabel, type Measured } from '../../state/held-out';
import type { GlanceInput, StudyInput } from '../../state/jobs';
import { work } from '../../state/work';
import { BENCHMARK, currentLabel, epsilonLabel, MODEL_NAMES, perPeriod, rateAxis, rateFormat } from '../../words';
import { densityAxes } from '../Glance';

/** In a longer menu the points lie too close for a name to say which is meant. */
const MOST_NAMED = 50;

const FIRST_SHOWN = 8;

interface Row {
  name: string;
  colour: string;
  /** Held-out returns come from several portfolios, and have none. */
  held?: number;
  distribution: Distribution;
  entry?: MenuEntry;
}

interface Props {
  input: StudyInput;
  study: MenuStudy;
  current?: Shown<GlanceInput, Simulation>;
  heldOut?: Measured;
}

/** The current portfolio is simulated apart from the menu, on the same scenarios but another grid. */
function currentRow({ input, result }: Shown<GlanceInput, Simulation>, grid: number[]): Row {
  const [distribution] = result.distributions;
  const density = grid.map((x) => {
    const right = bisectRight(result.grid, x);
    if (right === 0 || right === result.grid.length) return 0;
    const share = (x - result.grid[right - 1]) / (result.grid[right] - result.grid[right - 1]);
    return (1 - share) * distribution.density[right - 1] + share * distribution.density[right];
  });
  return {
    name: currentLabel(input),
    colour: COLOUR.current,
    held: input.holdings.length,
    distribution: { ...distribution, density },
  };
}

const heldOutRow = (heldOut: Measured, grid: number[]): Row => ({
  name: heldOutLabel(heldOut),
  colour: COLOUR.ink,
  distribution: heldOutDistribution(heldOut, grid),
});

function goldfarbIyengarRows({ goldfarbIyengar: { allocation, distribution } }: MenuStudy): Row[] {
  if (allocation.status !== 'optimal' || !distribution) return [];
  return [
    {
      name: MODEL_NAMES['goldfarb-iyengar'],
      colour: COLOUR.other,
      held: allocation.holdings.length,
      distribution,
    },
  ];
}

/** Clear of the colours of the current portfolio, the benchmark and Goldfarb-Iyengar. */
const menuColour = (place: number): string => category([4, 6, 2, 7, 1, 11, 3, 8][place % 8]);

export const SimulationViews = memo(function SimulationViews({ input, study, current, heldOut }: Props): ReactElement {
  const dataset = input.loaded.value;
  const rate = rateFormat(dataset);
  const [chosen, setChosen] = useState(() =>
    readableSpread(
      study.menu.map(({ holdings, distribution }) => ({ held: holdings.length, sd: distribution.sd })),
      FIRST_SHOWN,
    ).slice(1),
  );
  const [benchmark, ...menu] = study.menu.map(
    (entry, index): Row => ({
      name: index === 0 ? BENCHMARK : epsilonLabel(entry.epsilon),
      colour: index === 0 ? COLOUR.benchmark : menuColour(Math.max(0, chosen.indexOf(index))),
      held: entry.holdings.length,
      distribution: entry.distribution,
      entry,
    }),
  );
  const [now, rival] = [current ? [currentRow(current, study.grid)] : [], goldfarbIyengarRows(study)];
  const fixed = [benchmark, ...now, ...rival];
  const observed = heldOut ? [heldOutRow(heldOut, study.grid)] : [];
  const drawn = [benchmark, ...now, ...observed, ...rival, ...menu.filter((_, index) => chosen.includes(index + 1))];
  const axes = densityAxes(dataset, Boolean(heldOut));
  const aside = heldOut ? ' The held-out returns are not simulated.' : '';
  const all = [...fixed, ...menu];

  const use = ({ entry }: Row): (() => void) | undefined =>
    entry && (() => work.change({ epsilon: entry.epsilon, model: input.choices.model }));
  const point = (row: Row): Point => ({
    name: row.name,
    x: row.distribution.sd,
    y: row.distribution.mean,
    onPick: use(row),
  });
  const table = {
    columns: [
      {
        label: 'Portfolio',
        render: (text: string, row: number) =>
          all[row].entry ? (
            <button type="button" className="link" onClick={use(all[row])}>
              {text}
            </button>
          ) : (
            text
          ),
      },
      { label: 'Candidate' },
      { label: 'Assets held', format: whole },
      ...['Mean', 'Median', 'Standard deviation', '5% VaR', '5% CVaR'].map((label) => ({ label, format: rate })),
    ],
    rows: all.map(({ name, held, entry, distribution: d }) => [
      name,
      entry?.candidate ? 'Yes' : '',
      held ?? null,
      d.mean,
      d.median,
      d.sd,
      d.valueAtRisk,
      d.conditionalValueAtRisk,
    ]),
  };
  return (
    <>
      <PointChart
        wide
        title="Risk against return"
        subtitle="Up and to the left is better."
        noun="Portfolio"
        height={320}
        x={rateAxis(dataset, 'Simulated volatility')}
        y={rateAxis(dataset, 'Simulated mean return')}
        groups={[
          {
            label: 'Other values of ε',
            colour: COLOUR.quiet,
            points: menu.filter((row) => !row.entry?.candidate).map(point),
          },
          {
            label: 'Candidates',
            colour: COLOUR.good,
            mark: 'diamond',
            named: menu.length <= MOST_NAMED,
            points: menu.filter((row) => row.entry?.candidate).map(point),
          },
          ...fixed.map((row) => ({ label: row.name, colour: row.colour, named: true, points: [point(row)] })),
        ]}
      />
      <details className="no-report">
        <summary>
          Choose the portfolios to draw ({chosen.length} of {menu.length})
        </summary>
        <div className="checks">
          {menu.map(({ name }, index) => (
            <Check
              key={name}
              checked={chosen.includes(index + 1)}
              onChange={(on) => setChosen(on ? [...chosen, index + 1] : chosen.filter((other) => other !== index + 1))}
            >
              {name}
            </Check>
          ))}
        </div>
      </details>
      <SeriesChart
        title="Density of simulated returns"
        subtitle={`A taller, narrower curve is a steadier return.${aside}`}
        height={360}
        {...axes}
        xs={study.grid}
        series={drawn.map((row) => ({
          label: row.name,
          colour: row.colour,
          kind: menu.includes(row) ? 'dashes' : 'curve',
          values: row.distribution.density,
        }))}
      />
      <BoxChart
        title="Spread of simulated returns"
        subtitle={`Whiskers reach the furthest return within 1.5 box lengths.${aside}`}
        noun="Portfolio"
        x={axes.x}
        words={{ range: 'Whiskers', dot: 'Mean' }}
        boxes={drawn.map(({ name, colour, distribution: d }) => ({
          name,
          colour,
          low: d.lowerWhisker,
          high: d.upperWhisker,
          dot: d.mean,
          quartiles: [d.lowerQuartile, d.median, d.upperQuartile],
        }))}
      />
      <TableCard
        wide
        title="Simulated figures"
        subtitle={`Returns ${perPeriod(dataset)}. VaR is the loss passed in 5% of scenarios, and CVaR the mean loss in those.`}
        table={table}
      />
    </>
  );
});

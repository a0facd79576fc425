import { type CSSProperties, memo, type ReactElement } from 'react';
import { denseWeights } from '../../../../portfolio/holdings';
import type { Sweep } from '../../../../portfolio/study/sweep';
import { Pager, Scroller, TableCard, usePage } from '../../../charts/DataTable';
import { roughPercent, shortNumber, shortPercent } from '../../../format';
import type { SweepInput } from '../../state/jobs';
import { work } from '../../state/work';
import { epsilonLabel } from '../../words';

const TITLE = 'Menu of portfolios';
const COLUMNS = 12;

const shade = (weight: number): CSSProperties =>
  ({ '--shade': `${Math.round(45 * Math.sqrt(weight))}%` }) as CSSProperties;

/** Tables 2.2 to 2.6: assets down the side, in the order in which they enter, and ε across the top. */
export const MenuTable = memo(function MenuTable({
  input,
  sweep: { menu, minReturn, outOfReachFrom },
}: {
  input: SweepInput;
  sweep: Sweep;
}): ReactElement {
  const { assets } = input.loaded.value.fit.estimates;
  const [start, setStart] = usePage(menu.length, COLUMNS);
  const entries = menu.map((entry) => ({ ...entry, weights: denseWeights(entry.holdings, assets.length) }));
  const page = entries.slice(start, start + COLUMNS);
  const heldIn = (part: typeof entries): number[] => [
    ...new Set(part.flatMap(({ holdings }) => holdings.map(({ asset }) => asset))),
  ];
  const table = {
    columns: [{ label: 'Asset' }, ...menu.map(({ epsilon }) => ({ label: epsilonLabel(epsilon) }))],
    rows: heldIn(entries).map((asset) => [assets[asset], ...entries.map(({ weights }) => weights[asset])]),
  };
  const end = outOfReachFrom === undefined ? '' : ` It is out of reach from ${epsilonLabel(outOfReachFrom)}.`;
  return (
    <TableCard
      wide
      title={TITLE}
      subtitle={`The weights at each ε where the set of held assets changes, for w = ${shortPercent(minReturn)}.${end}`}
      table={table}
    >
      <Pager noun="Portfolios" start={start} size={COLUMNS} total={menu.length} onStart={setStart} />
      <Scroller label={TITLE}>
        {/* biome-ignore lint/a11y/useKeyWithClickEvents: the buttons in the header do the same from the keyboard */}
        <table
          className="shaded pickable"
          aria-label={TITLE}
          onClick={({ target }) => {
            const cell = (target as Element).closest<HTMLTableCellElement>('td, th');
            const entry = cell && page[cell.cellIndex - 1];
            if (entry) work.change({ epsilon: entry.epsilon, minReturn, model: input.choices.model });
          }}
        >
          <thead>
            <tr>
              <th scope="col">Asset, at ε =</th>
              {page.map(({ epsilon }) => (
                <th key={epsilon} scope="col" className="numeric">
                  <button type="button" className="link" aria-label={`Use ${epsilonLabel(epsilon)}`}>
                    {shortNumber(epsilon)}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {heldIn(page).map((asset) => (
              <tr key={asset}>
                <th scope="row">{assets[asset]}</th>
                {page.map(({ epsilon, weights }) => (
                  <td key={epsilon} className="numeric" style={shade(weights[asset])}>
                    {weights[asset] > 0 && roughPercent(weights[asset])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </TableCard>
  );
});

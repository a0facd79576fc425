import type { ReactElement } from 'react';
import {
  type Grouping,
  supplyColumns,
  targetColumns,
  totalsByGroup,
  YEAR_COLUMN,
  yearSummaries,
} from '../../../../energy/report';
import { TableCard } from '../../../charts/DataTable';
import { Swatch } from '../../../charts/legend';
import { roughPercent, twoDecimals, whole } from '../../../format';
import { colourOf, unitsFor } from '../../look';
import type { SolvedCase } from '../../state/case';
import { work } from '../../state/work';

/** Tables 3.6 and 3.7. */
export function TotalsTable({
  solved: { input, plan },
  grouping,
}: {
  solved: SolvedCase;
  grouping: Grouping;
}): ReactElement {
  const { scenario } = input.loaded.value;
  const { power, energy } = unitsFor(scenario);
  const totals = totalsByGroup(scenario, plan, grouping).sort((a, b) => b.generationMwh - a.generationMwh);
  const name = (text: string, row: number): ReactElement => (
    <span className="named">
      <Swatch mark="box" colour={colourOf(scenario, totals[row])} />
      {grouping.by === 'technology' ? (
        text
      ) : (
        <button
          type="button"
          className="link"
          onClick={() => work.change({ grouping: 'technology', family: totals[row].family })}
        >
          {text}
        </button>
      )}
    </span>
  );
  const table = {
    columns: [
      { label: grouping.by === 'technology' ? 'Technology' : 'Family', render: name },
      power.axis('Started'),
      { label: 'Share started', format: roughPercent },
      energy.axis('Generated'),
      { label: 'Share generated', format: roughPercent },
      power.axis('Retired early'),
      power.axis(`Capacity in ${scenario.years.at(-1)?.year}`),
    ],
    rows: totals.map((t) => [
      t.label,
      power.of(t.startedMw),
      t.startedShare,
      energy.of(t.generationMwh),
      t.generationShare,
      power.of(t.retiredEarlyMw),
      power.of(t.finalCapacityMw),
    ]),
  };
  return (
    <TableCard
      wide
      title="Totals by technology"
      subtitle="Over the whole horizon. Shares are of the whole region."
      table={table}
    />
  );
}

export function BuildsTable({ solved: { input, plan } }: { solved: SolvedCase }): ReactElement {
  const { scenario } = input.loaded.value;
  const { technologies, years } = scenario;
  const { plant } = unitsFor(scenario);
  const preview = plan.status === 'preview';
  const rows = years.flatMap(({ year }, t) =>
    technologies.flatMap(({ name, leadTimeYears }, i) => {
      const { unitsStarted, startedMw, retiredEarlyMw } = plan.technologies[i];
      const starts = startedMw[t] > 1e-6;
      if (!starts && retiredEarlyMw[t] <= 1e-6) return [];
      const inService = starts ? year + leadTimeYears : null;
      return [[year, name, unitsStarted[t], plant.of(startedMw[t]), inService, plant.of(retiredEarlyMw[t])]];
    }),
  );
  const columns = [
    { label: 'Year', format: String },
    { label: 'Technology' },
    { label: 'Units started', format: preview ? twoDecimals : whole },
    plant.axis('Started'),
    { label: 'In service from', format: String },
    plant.axis('Retired early'),
  ];
  return (
    <TableCard
      wide
      title={preview ? 'What to build and retire (preview)' : 'What to build and retire'}
      table={{ columns, rows }}
      pageRows={10}
    />
  );
}

/** Table 3.8, with supply against demand. */
export function YearsTable({ solved: { input, plan } }: { solved: SolvedCase }): ReactElement {
  const { scenario } = input.loaded.value;
  const columns = [YEAR_COLUMN, ...supplyColumns(scenario), ...targetColumns(scenario)];
  const table = { columns, rows: yearSummaries(scenario, plan).map((year) => columns.map(({ value }) => value(year))) };
  return <TableCard wide title="Year by year" table={table} pageRows={10} />;
}

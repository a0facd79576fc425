import { memo, type ReactElement } from 'react';
import { YEAR_COLUMN } from '../../../../energy/report';
import { type HourFigures, hourColumns, shortestYear } from '../../../../energy/report/hours';
import type { Scenario } from '../../../../energy/scenario';
import { TableCard } from '../../../charts/DataTable';
import { COLOUR } from '../../../charts/palette';
import { SeriesChart } from '../../../charts/SeriesChart';
import { shortNumber } from '../../../format';
import { CO2_COLOUR, UNSERVED_COLOUR, YEAR_AXIS } from '../../look';

const CHARTS = [
  { figure: 'spilledMwh', name: 'Spill', colour: '#eda72c', subtitle: 'Energy that neither demand nor a store took.' },
  { figure: 'unservedMwh', name: 'Unserved energy', colour: UNSERVED_COLOUR, subtitle: 'Demand that nothing met.' },
  {
    figure: 'cycles',
    name: 'Storage cycles',
    colour: COLOUR.other,
    subtitle: 'What all stores give, over what they can hold.',
  },
  { figure: 'co2Tonnes', name: 'Emissions', colour: CO2_COLOUR, subtitle: 'From fuel and imports, as dispatched.' },
] as const;

interface Props {
  scenario: Scenario;
  years: HourFigures[];
}

export const HorizonFigures = memo(function HorizonFigures({ scenario, years }: Props): ReactElement {
  const figures = hourColumns(scenario);
  const columns = [YEAR_COLUMN, ...Object.values(figures)];
  const table = { columns, rows: years.map((year) => columns.map(({ value }) => value(year))) };
  return (
    <>
      {CHARTS.map(({ figure, name, colour, subtitle }) => {
        const column = figures[figure];
        if (!column) return null;
        const values = years.map(column.value);
        if (values.every((value) => value === null)) return null;
        // The solver leaves specks of unserved energy that make no hour short.
        const isNone = figure === 'unservedMwh' ? !shortestYear(years) : !values.some(Boolean);
        return (
          <SeriesChart
            key={figure}
            title={`${name} by year`}
            subtitle={isNone ? 'None in any year.' : subtitle}
            height={220}
            x={YEAR_AXIS}
            y={{ label: column.label, format: column.format, tick: shortNumber, domain: isNone ? [0, 1] : undefined }}
            xs={years.map(({ year }) => year)}
            series={[{ label: name, colour, kind: 'bar', values }]}
          />
        );
      })}
      <TableCard wide title="The hours, year by year" table={table} pageRows={10} />
    </>
  );
});

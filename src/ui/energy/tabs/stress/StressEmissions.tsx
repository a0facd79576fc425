import type { ReactElement } from 'react';
import type { Scenario } from '../../../../energy/scenario';
import type { StressResult } from '../../../../energy/study/results';
import { TableCard } from '../../../charts/DataTable';
import type { Table } from '../../../charts/table';
import { roughPercent } from '../../../format';
import { unitsFor } from '../../look';

interface Props {
  scenario: Scenario;
  plans: { label: string; result: StressResult }[];
}

export function StressEmissions({ scenario, plans }: Props): ReactElement {
  const { co2: unit } = unitsFor(scenario);
  const isCapped = plans.some(({ result }) => result.co2?.cap);
  const capColumns = [
    { label: 'Futures over the cap', format: roughPercent },
    ...['Mean excess when over', 'Largest excess'].map(unit.axis),
  ];
  const table: Table = {
    columns: [{ label: 'Plan' }, ...['Mean CO2', 'Highest CO2'].map(unit.axis), ...(isCapped ? capColumns : [])],
    rows: plans.flatMap(({ label, result: { co2 } }) => {
      if (!co2) return [];
      const row = [label, unit.of(co2.meanTonnes), unit.of(co2.maxTonnes)];
      if (!co2.cap) return [row];
      const { frequency, meanExcessTonnes, maxExcessTonnes } = co2.cap;
      const excess = [meanExcessTonnes, maxExcessTonnes].map((tonnes) => (frequency > 0 ? unit.of(tonnes) : null));
      return [[...row, frequency, ...excess]];
    }),
  };
  return <TableCard wide title="Emissions in the stress test" subtitle="Summed over the horizon." table={table} />;
}

import type { ReactElement } from 'react';
import { offersCertificates, shareWithCertificates, type YearSummary, yearSummaries } from '../../../../energy/report';
import { hasHours } from '../../../../energy/scenario';
import { COLOUR } from '../../../charts/palette';
import { SeriesChart } from '../../../charts/SeriesChart';
import type { Series } from '../../../charts/series';
import { roughPercent, wholePercent } from '../../../format';
import { CO2_COLOUR, unitsFor, YEAR_AXIS } from '../../look';
import type { SolvedCase } from '../../state/case';

const TARGET_BASES = {
  generation: "Of the region's own generation; imports count on neither side.",
  supply: 'Of generation plus imports; imports count as neither renewable nor clean.',
};

export function Targets({ solved: { input, plan } }: { solved: SolvedCase }): ReactElement {
  const { scenario } = input.loaded.value;
  const { targetBasis } = scenario.settings;
  const years = yearSummaries(scenario, plan);
  const line = (
    label: string,
    colour: string,
    kind: Series['kind'],
    value: (year: YearSummary) => number | null,
  ): Series => ({ label, colour, kind, values: years.map(value) });
  const series = [
    line('Clean share', COLOUR.current, 'line', (year) => year.cleanShare),
    line('Clean target', COLOUR.current, 'dashes', (year) => year.cleanTarget || null),
    line('Renewable share', COLOUR.good, 'line', (year) => year.renewableShare),
    line('Renewable target', COLOUR.good, 'dashes', (year) => year.renewableTarget || null),
  ];
  if (offersCertificates(scenario))
    series.push(line('With certificates', COLOUR.good, 'points', (year) => shareWithCertificates(scenario, year)));
  return (
    <SeriesChart
      title="Shares against their targets"
      subtitle={`${TARGET_BASES[targetBasis]}${hasHours(scenario) ? ' Spill and storage losses do not count.' : ''}`}
      x={YEAR_AXIS}
      y={{ label: `Share of ${targetBasis}`, format: roughPercent, tick: wholePercent, domain: [0, 1] }}
      xs={years.map(({ year }) => year)}
      series={series}
    />
  );
}

export function Emissions({ solved: { input, plan } }: { solved: SolvedCase }): ReactElement {
  const { scenario } = input.loaded.value;
  const { co2 } = unitsFor(scenario);
  const years = yearSummaries(scenario, plan);
  const caps = years.map(({ co2CapTonnes }) => (co2CapTonnes === null ? null : co2.of(co2CapTonnes)));
  const isCapped = caps.some((cap) => cap !== null);
  const series: Series[] = [
    { label: 'Emissions', colour: CO2_COLOUR, kind: 'bar', values: plan.co2Tonnes.map(co2.of) },
  ];
  // Dots, since a cap in a single year would make no line.
  if (isCapped) series.push({ label: 'Cap', colour: COLOUR.ink, kind: 'dots', values: caps });
  return (
    <SeriesChart
      wide
      title={isCapped ? 'Emissions against the cap' : 'Emissions'}
      subtitle="From fuel and imports. Whatever has no CO2 factor counts as emitting nothing."
      x={YEAR_AXIS}
      y={co2.axis('CO2')}
      xs={years.map(({ year }) => year)}
      series={series}
    />
  );
}

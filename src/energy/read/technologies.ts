import { distinct, type Entry } from '../../tables/entry';
import { NameIndex } from '../../tables/names';
import type { Technology, TechnologyYear } from '../scenario';
import { rowOf } from '../schema/column';
import { TECHNOLOGY_COLUMNS } from '../schema/technologies';
import { inService, withSoundCapacity } from './capacity';
import { rowsByName, YearRows } from './fill';
import { withOperation } from './operation';
import type { Context } from './remarks';
import { readTechnologyYears } from './technology-years';

function checkBuildable(technology: Technology, entry: Entry, { problems, remarks }: Context): void {
  const { name, years } = technology;
  const orExisting = 'or mark the technology as existing.';
  if (years.length > 0 && years.every((year) => year.capitalCostUsdPerKw === 0)) {
    const cause = `${name} can be built and has no capital cost, but it is not free.`;
    problems.add(
      entry.problem(
        'capital_cost_usd_per_kw',
        cause,
        `Give capital_cost_usd_per_kw here or in technology_years, ${orExisting}`,
      ),
    );
  } else if (years.some((year) => year.capitalCostUsdPerKw === 0)) {
    remarks.add('warning', 'A capital cost of 0 makes plant free in some years, for', name);
  }
  if ((entry.number('lifetime_years') ?? 0) === 0) {
    problems.add(
      entry.problem(
        'lifetime_years',
        `${name} can be built and has no lifetime.`,
        `Give lifetime_years of 1 or more, ${orExisting}`,
      ),
    );
  }
  if (entry.number('unit_size_mw') === 0) {
    problems.add(entry.problem('unit_size_mw', `${name} is built in units of 0 MW.`, 'Give the size of one unit.'));
  }
  if (entry.value('unit_size_mw') === undefined) remarks.add('info', 'With no unit_size_mw, units are 1 MW, for', name);
  if (entry.value('lead_time_years') === undefined)
    remarks.add('info', 'With no lead_time_years, plant runs in the year it is started, for', name);
}

function remarkOnCosts({ name, years, heatRateMmbtuPerMwh: heatRate }: Technology, { remarks }: Context): void {
  const ever = (field: keyof TechnologyYear): boolean => years.some((year) => year[field] !== 0);
  const doubts: [boolean, string][] = [
    [
      heatRate === 0 && ever('fuelPriceUsdPerMmbtu'),
      'Fuel has a price but there is no heat rate, so it costs nothing, for',
    ],
    [
      !ever('fixedOmUsdPerKwYear') && !ever('variableOmUsdPerMwh') && !ever('fuelPriceUsdPerMmbtu'),
      'No running cost is given, so running is free, for',
    ],
  ];
  for (const [holds, text] of doubts) if (holds) remarks.add('warning', text, name);
}

function remarkOnBlanks(
  entry: Entry,
  { name, existing, heatRateMmbtuPerMwh }: Technology,
  rows: YearRows,
  { remarks }: Context,
): void {
  const isBlank = (column: string): boolean => [entry, ...rows.entries].every((row) => row.value(column) === undefined);
  if (isBlank('renewable')) remarks.add('info', 'With renewable left empty, these count as not renewable', name);
  if (isBlank('clean')) remarks.add('info', 'With clean left empty, these count as clean if they are renewable', name);
  if (existing && isBlank('initial_capacity_mw'))
    remarks.add('warning', 'With no initial_capacity_mw, existing plant starts at 0 MW, for', name);
  if (heatRateMmbtuPerMwh > 0 && isBlank('fuel_price_usd_per_mmbtu')) {
    remarks.add('warning', 'There is a heat rate but no fuel price, so fuel costs nothing, for', name);
  }
}

export function readTechnologies(entries: Entry[], yearEntries: Entry[], context: Context): Technology[] {
  const { horizon, problems } = context;
  const named = distinct(
    entries.filter((entry) => entry.value('technology')),
    'technology',
    (entry) => entry.text('technology'),
    problems,
  );
  const rowsOf = rowsByName(
    yearEntries,
    'technology',
    named.map((entry) => entry.text('technology')),
    problems,
  );
  const familyOf = (entry: Entry): string => entry.text('family') || entry.text('technology');
  const families = new NameIndex(named.map(familyOf));

  return named.map((entry) => {
    const name = entry.text('technology');
    const rows = rowsOf.get(name) ?? new YearRows();
    const technology: Technology = {
      ...rowOf(TECHNOLOGY_COLUMNS, (column) => entry.value(column.name)),
      family: families.firstSpelling(familyOf(entry)) ?? name,
      clean: (entry.number('clean') ?? entry.number('renewable')) === 1,
      // Plant that cannot be built needs no unit size and no lifetime.
      unitSizeMw: entry.number('unit_size_mw') || 1,
      lifetimeYears: entry.number('lifetime_years') || horizon.length,
      years: readTechnologyYears(entry, rows, context),
    };
    if ((entry.number('existing') ?? 0) === 0) checkBuildable(technology, entry, context);
    remarkOnCosts(technology, context);
    remarkOnBlanks(entry, technology, rows, context);
    return withSoundCapacity(inService(withOperation(technology, entry, context), context), entry, rows, context);
  });
}

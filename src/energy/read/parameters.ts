import { group } from 'd3-array';
import type { ColumnSpec } from '../../tables/column-spec';
import { type Conversion, conversionNotes, conversionOf } from '../../tables/conversion';
import { decimalMarks } from '../../tables/decimal-marks';
import { Entry } from '../../tables/entry';
import { cellAt, overflowOf, type Row } from '../../tables/grid';
import type { Match } from '../../tables/headings';
import { type Findings, type Problem, warning } from '../../tables/input';
import { cleanName, isNearMiss, NameIndex, nameKey } from '../../tables/names';
import { isMissing } from '../../tables/numbers';
import type { DecimalMark } from '../../tables/overrides';
import { noteOddRows, readInto } from '../../tables/records';
import { listed, quoted } from '../../tables/wording';
import { LAYOUT_COLUMNS, type Matchers } from './matchers';
import type { ParameterTable } from './parameter-layout';

export interface ParameterSource extends ParameterTable {
  matchers: Matchers;
  decimal?: DecimalMark;
}

/** One value of one technology. Its entry holds the technology, the year if there is one, and the value. */
export interface Parameter {
  file: string;
  entry: Entry;
  conversion: Conversion;
}

const [, YEAR] = LAYOUT_COLUMNS;
const AS_YEAR: Conversion = { spec: YEAR, heading: YEAR.name, loose: false, way: 'scaled', factor: 1, percent: false };

const textAt = (row: Row, column?: number): string => cleanName(cellAt(row, column ?? -1));

/** The rows of each parameter as written, with the column that it stands for. */
export function parametersIn(source: ParameterSource): { heading: string; match?: Match; rows: Row[] }[] {
  const { table, at, title, quantity, matchers } = source;
  if (at.parameter === undefined) return [{ heading: title, match: quantity, rows: table.rows }];
  const byName = group(table.rows, (row) => textAt(row, at.parameter));
  return [...byName].map(([heading, rows]) => ({ heading, match: matchers.parameter.match(heading), rows }));
}

/** The technologies for which a table gives the column. */
export const technologiesWith = (column: ColumnSpec, source: ParameterSource): string[] =>
  parametersIn(source)
    .filter(({ match }) => match?.spec.name === column.name)
    .flatMap(({ rows }) => rows.map((row) => textAt(row, source.at.technology)));

function layoutProblem({ table, at, yearColumns, quantity }: ParameterSource): Problem | undefined {
  const { file } = table;
  const cure = 'Add it, or say which column it is.';
  if (at.technology === undefined) return { file, cause: 'There is no column technology.', cure };
  if (at.value === undefined && yearColumns.length === 0) return { file, cause: 'There is no column value.', cure };
  if (at.parameter !== undefined || quantity) return undefined;
  return {
    file,
    cause: 'Nothing says what its numbers are.',
    cure: 'Name the file, the sheet or a title above the table after them, such as capital_cost_usd_per_kw or "Capital cost (EUR/kW)".',
  };
}

/** A catalogue lists more technologies than a scenario has. But a name that is nearly one of those it lacks is a slip. */
function reportStrangers({ table, at }: ParameterSource, known: string[], { problems, notes }: Findings): void {
  const written = group(table.rows, (row) => nameKey(textAt(row, at.technology)));
  const lacking = known.filter((name) => !written.has(nameKey(name))).slice(0, 200);
  const names = new NameIndex(known);
  const strangers: string[] = [];
  for (const [key, [row]] of written) {
    const name = textAt(row, at.technology);
    if (names.find(name) !== undefined) continue;
    const meant = lacking.find((other) => isNearMiss(key, nameKey(other), 1));
    const cause = `${quoted(name)} is not among the technologies.`;
    if (meant)
      problems.add({
        file: table.file,
        place: table.placeOf(row, at.technology),
        cause,
        cure: `Did you mean "${meant}"?`,
      });
    else strangers.push(quoted(name));
  }
  if (strangers.length > 0)
    notes.push(
      warning(`In ${table.file}, these are not among the technologies and were left out: ${listed(strangers, 20)}.`),
    );
}

function reportUnusedColumns({ table, at, yearColumns, matchers }: ParameterSource, { notes }: Findings): void {
  const used = [...Object.values(at), ...yearColumns];
  const isUnused = (heading: string, column: number): boolean =>
    !used.includes(column) && !matchers.layout.ignores(heading) && table.rows.some((row) => cellAt(row, column) !== '');
  const unused = table.headings.filter(isUnused).map(quoted);
  if (unused.length > 0)
    notes.push(warning(`In ${table.file}, these columns are not known and were left out: ${listed(unused, 100)}.`));
}

/** Reads the values that a table of parameters gives for the `known` technologies. */
export function readParameters(source: ParameterSource, known: string[], findings: Findings): Parameter[] {
  const { table, at, yearColumns, matchers } = source;
  const { problems, notes } = findings;
  const { file } = table;
  const problem = layoutProblem(source);
  if (problem) {
    problems.add(problem);
    return [];
  }
  const valueColumns = yearColumns.length > 0 ? yearColumns : [at.value ?? -1];
  const marks = decimalMarks(table, valueColumns, source.decimal);
  notes.push(...marks.notes);
  noteOddRows(table, Math.max(...valueColumns), notes);
  reportUnusedColumns(source, findings);
  reportStrangers(source, known, findings);

  const names = new NameIndex(known);
  const parameters: Parameter[] = [];
  const conversions: Conversion[] = [];

  function readCells(rows: Row[], column: number, conversion: Conversion): void {
    const columns = new Map([...Object.entries(at), [conversion.spec.name, column]]);
    for (const row of rows.filter((one) => !isMissing(cellAt(one, column)))) {
      const entry = new Entry(table, columns, row);
      const year = yearColumns.length > 0 ? table.headings[column].slice(0, 4) : textAt(row, at.year);
      entry.set('technology', names.find(textAt(row, at.technology)));
      readInto(entry, year, AS_YEAR, '.', problems);
      readInto(entry, cellAt(row, column), conversion, marks.of(column), problems);
      parameters.push({ file, entry, conversion });
    }
  }

  function readRows(rows: Row[], match: Match, unit: string): void {
    for (const column of valueColumns) {
      const conversion = conversionOf(match, unit || table.units?.[column] || source.unit);
      if ('cause' in conversion) {
        const cause = `For ${match.spec.name}: ${conversion.cause}`;
        problems.add({ file, place: table.placeOf(rows[0], at.unit), cause, cure: conversion.cure });
        return;
      }
      conversions.push(conversion);
      readCells(rows, column, conversion);
    }
  }

  const dropped: string[] = [];
  for (const { heading, match, rows } of parametersIn(source)) {
    const own = rows.filter((row) => names.find(textAt(row, at.technology)) !== undefined);
    if (match) {
      for (const overflow of own.flatMap((row) => overflowOf(table, row) ?? [])) problems.add(overflow);
      for (const [unit, alike] of group(own, (row) => textAt(row, at.unit))) readRows(alike, match, unit);
    } else if (own.length > 0 && !matchers.parameter.ignores(heading)) dropped.push(quoted(heading));
  }
  notes.push(...conversionNotes(file, conversions));
  if (dropped.length > 0)
    notes.push(warning(`In ${file}, these parameters are not known and were left out: ${listed(dropped, 100)}.`));
  return parameters;
}

import { cellAt, type Grid, type Row } from '../../tables/grid';
import { type HeadedTable, tableUnder } from '../../tables/headed-table';
import type { HeadingMatcher } from '../../tables/headings';
import { type InputFile, Problems } from '../../tables/input';
import { openGrids } from '../../tables/open';
import { IGNORE } from '../../tables/unit-headings';
import { Choices } from './choices';
import { hourlyGrid } from './hours';
import { type FileKind, HOURS, type Matchers, PARAMETERS, type ReadOverrides } from './matchers';
import { isYear } from './parameter-layout';
import { parametersIn } from './parameters';
import { likelyHeader, type Recognised, recognise, recogniseAs } from './recognise';

/** A heading, a parameter or a setting as written, and what it was taken for. */
export interface HeadingSurvey {
  heading: string;
  /** A few of its values. */
  sample: string[];
  column?: string;
  unit?: string;
  /** Whether that column's numbers may be in another unit. */
  takesUnit: boolean;
  /** What it could be instead: standard names with their labels. */
  options: [string, string][];
}

export interface FileSurvey {
  file: string;
  kind?: FileKind;
  headings: HeadingSurvey[];
}

const MOST_HEADINGS = 100;

function surveyOf(
  heading: string,
  rows: Row[],
  column: number,
  matcher?: HeadingMatcher,
  unit?: string,
  match = matcher?.match(heading),
): HeadingSurvey {
  const options = (matcher?.specs ?? []).flatMap(({ name, label, inverse }): [string, string][] => {
    const other = inverse?.names[0];
    return other
      ? [
          [name, label],
          [other, `${label}, from ${other}`],
        ]
      : [[name, label]];
  });
  const cells = rows.slice(0, 200).map((row) => cellAt(row, column));
  return {
    heading,
    sample: [...new Set(cells.filter(Boolean))].slice(0, 3),
    column: match?.inverse ? match.spec.inverse?.names[0] : match?.spec.name,
    unit: unit || match?.unit,
    takesUnit: Boolean(match && match.spec.type !== 'text' && (match.spec.unit || match.spec.type === 'fraction')),
    options,
  };
}

const columnsIn = ({ headings, rows, units }: HeadedTable, matcher?: HeadingMatcher): HeadingSurvey[] =>
  headings.flatMap((heading, column) =>
    heading === '' || isYear(heading) ? [] : [surveyOf(heading, rows, column, matcher, units?.[column])],
  );

function headingsIn(found: Recognised, matchers: Matchers): HeadingSurvey[] {
  const { table } = found;
  if (found.name === PARAMETERS) {
    const { at, yearColumns } = found;
    const parameters = parametersIn({ ...found, matchers }).map(({ heading, match, rows }) => {
      const unit = rows[0]?.cells[at.unit ?? -1] || found.unit;
      return surveyOf(heading, rows, yearColumns[0] ?? at.value ?? -1, matchers.parameter, unit, match);
    });
    return [...columnsIn(table, matchers.layout), ...parameters];
  }
  const columns = columnsIn(table, matchers[found.name]);
  if (found.name !== 'settings') return columns;
  const [names, values] = ['setting', 'value'].map((name) =>
    table.headings.findIndex((heading) => matchers.settings.match(heading)?.spec.name === name),
  );
  const settings = table.rows.map((row) => surveyOf(cellAt(row, names), [row], values, matchers.setting));
  return [...columns, ...settings.filter(({ heading }) => heading !== '')];
}

function surveyGrid(grid: Grid, choices: Choices): FileSurvey {
  const { file } = grid;
  const [kind, matchers] = [choices.kindOf(grid), choices.matchersOf(grid)];
  if (kind === IGNORE || kind === HOURS) return { file, kind, headings: [] };
  if (!kind && hourlyGrid(grid)) return { file, kind: HOURS, headings: [] };
  const found = new Problems().attempt(() => (kind ? recogniseAs(kind, grid, matchers) : recognise(grid, matchers)));
  const headings = found ? headingsIn(found, matchers) : columnsIn(tableUnder(grid, likelyHeader(grid)));
  return { file, kind: found?.name ?? kind, headings: headings.slice(0, MOST_HEADINGS) };
}

/** What each file and heading of an upload is taken for, so that the user can say otherwise. It refuses nothing. */
export async function surveyFiles(files: InputFile[], overrides: ReadOverrides = {}): Promise<FileSurvey[]> {
  const choices = new Choices(overrides);
  const surveys: FileSurvey[] = [];
  for await (const grid of openGrids(files, () => overrides, new Problems())) surveys.push(surveyGrid(grid, choices));
  return surveys;
}

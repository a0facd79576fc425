/** A table with its columns under their standard names and its numbers as plain text, such as `0.6`. */
export interface ScenarioTable {
  /** Where it came from. */
  file: string;
  header: string[];
  rows: string[][];
}

/** A scenario as the user wrote it, before blanks are filled. It can be saved as JSON and edited. */
export interface ScenarioTables {
  technologies: ScenarioTable;
  technology_years?: ScenarioTable;
  years: ScenarioTable;
  family_years?: ScenarioTable;
  settings?: ScenarioTable;
}

export const TABLE_NAMES = ['technologies', 'technology_years', 'years', 'family_years', 'settings'] as const;
export type TableName = (typeof TABLE_NAMES)[number];

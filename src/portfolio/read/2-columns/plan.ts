import type { Guess } from '../../../tables/guess';
import type { Note } from '../../../tables/input';
import type { Layout } from '../data';
import type { FieldColumn } from './fields';

/** Which columns hold the series, and where their names come from. */
export interface ColumnPlan {
  layout: Guess<Layout>;
  /** In the long layout there is one, and its asset comes from `nameColumn`. */
  values: FieldColumn[];
  /** Why those were picked, unless every column is an asset. */
  valueEvidence?: string;
  nameColumn?: Guess<number>;
  notes: Note[];
}

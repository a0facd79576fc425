import { loadDataset } from '../portfolio/dataset';
import { madeUpHistory } from '../portfolio/practice/made-up-history';
import { columnsOf } from '../portfolio/read';
import { choicesIn } from '../portfolio/read/holdings';
import { serve } from './serve';

const api = { loadDataset, columnsOf, choicesIn, madeUpHistory };

export type ReadPortfolioApi = typeof api;

serve(api);

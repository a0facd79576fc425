import { loadDataset } from '../portfolio/dataset';
import { madeUpHistory } from '../portfolio/practice/made-up-history';
import { columnsOf } from '../portfolio/read';
import { serve } from './serve';

const api = { loadDataset, columnsOf, madeUpHistory };

export type ReadPortfolioApi = typeof api;

serve(api);

import { max } from 'd3-array';
import { InputError, type InputFile, info, type Note } from '../tables/input';
import type { OnProgress } from '../tables/progress';
import type { Estimates } from './estimates';
import { type Fit, fitHistory, fitOf } from './fit';
import { type Account, asideNote, setAside } from './practice/account';
import {
  type AlignedHistory,
  buildHistory,
  type PortfolioData,
  readPortfolioFiles,
  type Selection,
  type Summary,
  summarise,
} from './read';
import { readHoldings } from './read/holdings';
import type { HoldingsOverrides, LimitsOverrides } from './read/holdings/overrides';
import { describeReading } from './read/holdings/reading';
import { readLimits, type WeightLimits } from './read/holdings/weight-limits';
import { EVERY_FILE, type OverridesByFile } from './read/overrides';
import { staleNotes } from './stale-prices';

/** The files and the choices about them, as the page stores them and the command takes them. */
export interface PortfolioInputs {
  files: InputFile[];
  overrides: OverridesByFile;
  selection: Selection;
  factorFile?: InputFile;
  limitsFile?: InputFile;
  limitsOverrides?: LimitsOverrides;
  holdingsFile?: InputFile;
  holdingsOverrides?: HoldingsOverrides;
}

/** The inputs, read and fitted. */
export interface Dataset {
  summary: Summary;
  factorSummary?: Summary;
  /** Every series in the files, chosen or not. */
  names: string[];
  fit: Fit;
  /** A table of estimates has none. */
  history?: AlignedHistory;
  limits: WeightLimits;
  account: Account;
  notes: Note[];
}

function chooseEstimates(file: string, estimates: Estimates, { assets, exclude = [], ...dated }: Selection): Estimates {
  const refuse = (cause: string, cure: string): InputError => new InputError({ file, cause, cure });
  if (Object.values(dated).some((value) => value !== undefined)) {
    throw refuse(
      'A table of estimates is already fitted, so its market, dates, histories and frequency cannot be chosen.',
      'Leave those choices out, or load prices or returns.',
    );
  }
  const known = new Set(estimates.assets);
  const unknown = [...(assets ?? []), ...exclude].find((name) => !known.has(name));
  if (unknown !== undefined) throw refuse(`It has no asset "${unknown}".`, 'Use a name from its asset column.');
  const chosen = new Set(assets ?? known);
  for (const name of exclude) chosen.delete(name);
  if (chosen.size === 0) throw refuse('No asset is chosen.', 'Choose at least one.');
  const keep = <Value>(values: Value[]): Value[] => values.filter((_, index) => chosen.has(estimates.assets[index]));
  return {
    ...estimates,
    assets: keep(estimates.assets),
    alpha: keep(estimates.alpha),
    beta: keep(estimates.beta),
    residualSd: keep(estimates.residualSd),
  };
}

function fitData(
  data: PortfolioData,
  inputs: PortfolioInputs,
  factors?: PortfolioData,
): Pick<Dataset, 'fit' | 'history'> {
  if (data.kind !== 'estimates') {
    const history = buildHistory(data, inputs.selection, factors);
    return { history, fit: fitHistory(history) };
  }
  if (inputs.factorFile) {
    throw new InputError({
      file: inputs.factorFile.name,
      cause: 'Loadings on factors are fitted on a history, and a table of estimates has none.',
      cure: 'Load prices or returns first.',
    });
  }
  return { fit: fitOf(chooseEstimates(inputs.files[0].name, data.estimates, inputs.selection)) };
}

/** Corrections meant for every price file, such as a price column, must not reach the factor file. */
function readFactors(file: InputFile, overrides: OverridesByFile): Promise<PortfolioData> {
  const own = Object.entries(overrides).filter(([name]) => name !== EVERY_FILE);
  return readPortfolioFiles([file], Object.fromEntries(own));
}

async function readAccount(inputs: PortfolioInputs, names: string[], summary: Summary): Promise<Account> {
  const quoted = summary.kind === 'prices' ? summary.series : [];
  const prices: Account['prices'] = new Map(quoted.map(({ name, last, to }) => [name, { price: last, date: to }]));
  const { holdingsFile: file, holdingsOverrides } = inputs;
  const newestDate = max(quoted, ({ to }) => to);
  if (!file) return { positions: [], aside: [], prices, newestDate };
  const lastPrices = new Map(quoted.map(({ name, last }) => [name, last]));
  const { positions: all, reading, notes } = await readHoldings(file, names, lastPrices, holdingsOverrides);
  const { positions, aside } = setAside(all, names);
  for (const { asset, price } of positions) if (price !== undefined) prices.set(asset, { price });
  if (aside.length > 0) notes.push(asideNote(aside, names));
  return { file: file.name, positions, aside, prices, newestDate, reading, notes };
}

export async function loadDataset(inputs: PortfolioInputs, onProgress?: OnProgress): Promise<Dataset> {
  const { files, overrides, factorFile, limitsFile, limitsOverrides } = inputs;
  const data = await readPortfolioFiles(files, overrides, onProgress);
  const factors = factorFile && (await readFactors(factorFile, overrides));
  const summary = summarise(data);
  const names = data.kind === 'estimates' ? data.estimates.assets : data.series.map((series) => series.name);
  const { fit, history } = fitData(data, inputs, factors);
  const notes = [...data.notes, ...(factors?.notes ?? []), ...(history?.notes ?? [])];
  if (history) notes.push(...staleNotes(history));
  const limits = limitsFile
    ? await readLimits(limitsFile, names, notes, limitsOverrides)
    : { assetBounds: [], groups: [] };
  const account = await readAccount(inputs, names, summary);
  if (account.reading) notes.push(info(`Holdings in ${account.file}: ${describeReading(account.reading).join(' ')}`));
  notes.push(...(account.notes ?? []));

  return {
    summary,
    factorSummary: factors && summarise(factors),
    names,
    fit,
    history,
    limits,
    account,
    notes: [...new Map(notes.map((note) => [note.text, note])).values()],
  };
}

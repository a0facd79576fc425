import { type Command, Option } from 'commander';
import type { ModelChoices } from '../../portfolio/choices';
import { type Dataset, loadDataset } from '../../portfolio/dataset';
import { DEFAULT_CONFIDENCE, MODELS } from '../../portfolio/problem';
import { InputError, type InputFile } from '../../tables/input';
import { readInputFiles } from '../files';
import { printNotes } from '../output';
import { addHoldingsOptions, correctionsOf } from './holdings';
import { addReadingOptions, overridesOf, type ReadingOptions, selectionOf } from './reading';
import { jsonOption, numberIn } from './values';

export interface PortfolioOptions extends ReadingOptions, ModelChoices {
  factors?: string;
  limits?: string;
  holdings?: string;
  json?: boolean;
}

export type EpsilonChoice = number | 'auto';

const parseNumericEpsilon = numberIn({ min: 0, max: 100, hint: 'Or give auto.' });
const parseEpsilon = (text: string): EpsilonChoice => (text === 'auto' ? text : parseNumericEpsilon(text));
export const parseMinReturn = numberIn({ min: -1, max: 1, hint: 'It is a fraction per period: 1.5% is 0.015.' });

export const epsilonOption = (): Option =>
  new Option('--epsilon <x>', 'estimation error to guard against, or auto to choose it on held-out returns')
    .argParser(parseEpsilon)
    .default(0);

export const minReturnOption = (): Option =>
  new Option('--min-return <w>', 'required worst-case return per period').argParser(parseMinReturn).default(0);

/** A command that reads prices, returns or estimates and solves a portfolio model on them. */
export function portfolioCommand(program: Command, name: string, description: string): Command {
  const share = 'It is a fraction: 15% is 0.15.';
  const command = program
    .command(name)
    .description(description)
    .argument('<file...>', 'prices, returns or a table of estimates')
    .addOption(jsonOption())
    .addOption(new Option('--model <name>', 'the model to solve').choices(MODELS).default('robust'))
    .option(
      '--confidence <x>',
      'confidence for goldfarb-iyengar',
      numberIn({ min: 0, max: 0.999999, hint: share }),
      DEFAULT_CONFIDENCE,
    )
    .option('--factors <file>', 'factor returns, in place of the market alone')
    .option('--max-weight <x>', 'the largest weight of any asset', numberIn({ min: 0, max: 1, hint: share }))
    .option('--limits <file>', 'bounds for assets and groups')
    .option('--holdings <file>', 'current holdings, and prices')
    .option('--max-turnover <x>', 'the most that may be bought plus sold', numberIn({ min: 0, max: 2, hint: share }));
  return addHoldingsOptions(addReadingOptions(command));
}

function oneFile(path?: string): InputFile | undefined {
  if (path === undefined) return undefined;
  const files = readInputFiles([path]);
  if (files.length === 1) return files[0];
  throw new InputError({
    file: path,
    cause: 'This option takes one file, and the folder holds several.',
    cure: 'Name the file.',
  });
}

export async function datasetFrom(paths: string[], options: PortfolioOptions): Promise<Dataset> {
  const dataset = await loadDataset({
    files: readInputFiles(paths),
    overrides: overridesOf(options),
    selection: selectionOf(options),
    factorFile: oneFile(options.factors),
    limitsFile: oneFile(options.limits),
    limitsOverrides: correctionsOf(options, 'limits'),
    holdingsFile: oneFile(options.holdings),
    holdingsOverrides: correctionsOf(options, 'holdings'),
  });
  printNotes(dataset.notes);
  if (options.factors && options.model === 'goldfarb-iyengar') {
    printNotes([{ level: 'warning', text: 'Goldfarb-Iyengar uses the market alone, not the factors.' }]);
  }
  if (options.factors && options.model === 'min-variance') {
    printNotes([
      { level: 'warning', text: 'Minimum variance takes its covariance from the returns, not the factors.' },
    ]);
  }
  return dataset;
}

export const percent = (value: number, digits = 2): string => `${(100 * value).toFixed(digits)}%`;

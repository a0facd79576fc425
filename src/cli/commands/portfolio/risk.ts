import { hasEpsilon } from '../../../portfolio/choices';
import type { Dataset } from '../../../portfolio/dataset';
import type { Portfolio } from '../../../portfolio/model/allocate';
import type { PortfolioProblem, Target } from '../../../portfolio/problem';
import { type HeldOut, withHeldOut } from '../../../portfolio/study/held-out';
import { heldOutWarnings } from '../../../portfolio/study/held-out-warnings';
import { historicalVolatility } from '../../../portfolio/study/place';
import { NEAR_LOWEST, type Suggested, suggestReachableEpsilon } from '../../../portfolio/study/suggest';
import type { Solver } from '../../../solver/solver';
import { InputError } from '../../../tables/input';
import { percent } from '../../options/portfolio';
import { printNotes, printTable } from '../../output';

/** What a history says of a portfolio's risk. */
export interface MeasuredRisk {
  historicalVolatility: number;
  heldOut: HeldOut;
}

export function measureRisk(
  solver: Solver,
  { history }: Dataset,
  problem: PortfolioProblem,
  target: Target,
  { holdings }: Portfolio,
): MeasuredRisk | undefined {
  if (!history) return undefined;
  return {
    historicalVolatility: historicalVolatility(history, holdings),
    heldOut: withHeldOut(solver, history, problem, (study) => study.measure(target)),
  };
}

/** `--epsilon auto`. A model without ε has nothing to choose. */
export function suggestionFor(
  solver: Solver,
  { history }: Dataset,
  problem: PortfolioProblem,
  minReturn: number,
): Suggested | undefined {
  if (!hasEpsilon(problem.model)) {
    printNotes([{ level: 'warning', text: `The model ${problem.model} has no ε, so --epsilon auto changes nothing.` }]);
    return undefined;
  }
  const refuse = (cause: string, cure: string): InputError => new InputError({ file: '--epsilon auto', cause, cure });
  if (!history) {
    throw refuse(
      'ε is chosen on held-out returns, and a table of estimates has none.',
      'Load prices or returns, or give ε as a number.',
    );
  }
  const suggestion = suggestReachableEpsilon(solver, history, problem, minReturn);
  if (suggestion.status === 'unmeasured') throw refuse(suggestion.reason, 'Or give ε as a number.');
  return suggestion;
}

export function riskJson({ historicalVolatility, heldOut }: MeasuredRisk): object {
  if (heldOut.status === 'unmeasured') return { historicalVolatility, noHeldOutReason: heldOut.reason };
  return {
    historicalVolatility,
    heldOutVolatility: heldOut.volatility,
    heldOutValueAtRisk: heldOut.valueAtRisk,
    heldOutConditionalValueAtRisk: heldOut.conditionalValueAtRisk,
    heldOutBlocksOutOfReach: heldOut.blocksOutOfReach,
    heldOutCashShare: heldOut.cashShare,
  };
}

export const suggestionJson = ({ points }: Suggested): object => ({
  epsilonStudy: points.map(({ epsilon, volatility }) => ({ epsilon, heldOutVolatility: volatility })),
});

export function printSuggestion({ epsilon, points, outOfReach }: Suggested): void {
  const among = outOfReach === undefined ? `of ${points.length} values` : 'of the values at which w can be reached';
  console.log(
    `Suggested ε = ${epsilon}: ${among}, the largest with a held-out volatility within ${percent(NEAR_LOWEST, 0)} of the lowest.`,
  );
  console.log('It aims at lower risk, not higher return. Being chosen on it, the held-out figure is a little low.\n');
}

export function printRisk({ fit }: Dataset, portfolio: Portfolio, risk?: MeasuredRisk): void {
  const row = (name: string, meaning: string, volatility: number): string[] => [
    name,
    meaning,
    percent(volatility, 3),
    percent(volatility * Math.sqrt(fit.estimates.periodsPerYear), 1),
  ];
  const heldOut = risk?.heldOut;
  const rows: string[][] = [];
  if (heldOut?.status === 'measured')
    rows.push(row('Held-out', 'Periods that the fit had not seen', heldOut.volatility));
  if (risk) rows.push(row('Historical', 'These weights over the fitted periods', risk.historicalVolatility));
  rows.push(row("The model's", 'Its own estimates; likely too low', portfolio.volatility));
  printTable(['Volatility', 'From', 'Per period', 'A year'], rows, 2);
  console.log(`\n${describeHeldOut(heldOut)}\n`);
}

function describeHeldOut(heldOut?: HeldOut): string {
  if (!heldOut) return "With estimates alone the figure is the model's, and is likely too low. Load prices to test it.";
  if (heldOut.status === 'unmeasured') return `There is no held-out figure. ${heldOut.reason}`;
  const { valueAtRisk, conditionalValueAtRisk, returns } = heldOut;
  const tail = `From ${returns.length} held-out returns, the 5% VaR is ${percent(valueAtRisk)} and the CVaR ${percent(conditionalValueAtRisk)} per period.`;
  return [tail, ...heldOutWarnings(heldOut)].join('\n');
}

import { groups } from 'd3-array';
import { format } from 'd3-format';
import { STAGE_LABELS } from '../../../energy/labels';
import { type Infeasible, isPlan, type Outcome, type SolveProgress, type Unknown } from '../../../energy/plan';
import { moneyWords } from '../../../energy/report';
import type { Scenario } from '../../../energy/scenario';
import { EXIT, printJson } from '../../output';

export const share = format('.1%');
export const gapText = format('.3%');

/** With digits enough to tell a cost from its bound. */
export const moneyText = (amount: number, { settings }: Scenario): string => moneyWords(amount, settings.currency, 6);

export const orDash = (value: number | null, text: (value: number) => string): string =>
  value === null ? '-' : text(value);

const REPEAT_AFTER_S = 5;

/** Prints a line for each stage of a solve, and one every few seconds within a stage. */
export function progressPrinter(scenario: Scenario): (progress: SolveProgress) => void {
  let last: SolveProgress | undefined;
  return (progress) => {
    const { stage, elapsedS, plan } = progress;
    if (stage === last?.stage && elapsedS < last.elapsedS + REPEAT_AFTER_S) return;
    last = progress;
    const best =
      plan && plan.status !== 'preview' ? `: ${moneyText(plan.costUsd, scenario)}, gap ${gapText(plan.gap)}` : '';
    console.error(`${elapsedS.toFixed(1).padStart(5)} s  ${STAGE_LABELS[stage]}${best}`);
  };
}

export function exitCodeOf(outcome: Outcome): number {
  if (isPlan(outcome)) return EXIT.solved;
  return outcome.status === 'infeasible' ? EXIT.infeasible : EXIT.noPlan;
}

export function noPlanText(outcome: Infeasible | Unknown): string {
  if (outcome.status === 'unknown') return 'No plan was found in the time allowed. Try a longer --time-limit.';
  const remedies = groups(outcome.conflicts, ({ remedy }) => remedy).map(([remedy, conflicts]) =>
    [remedy === 0 ? 'What to change:' : 'Or instead:', ...conflicts.map(({ message }) => `  ${message}`)].join('\n'),
  );
  return [outcome.summary, ...remedies].join('\n\n');
}

/** Ends a command that has no plan to show. */
export function reportNoPlan(outcome: Infeasible | Unknown, json?: boolean): void {
  process.exitCode = exitCodeOf(outcome);
  if (json) printJson(outcome);
  else console.log(noPlanText(outcome));
}

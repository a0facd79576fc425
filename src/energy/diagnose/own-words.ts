import { format } from 'd3-format';
import type { Scenario } from '../scenario';
import { RULES, type RuleName } from '../schema/rules';

type Round = (value: number) => number;

/** Four significant digits, rounded to the side on which the value still works. */
function safely(value: number, round: Round): number {
  if (Math.abs(value) < 1e-9) return 0;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 3);
  return round(Number((value / step).toFixed(6))) * step;
}

/** A rule's column as the user wrote it. */
export interface OwnColumn {
  heading: string;
  /** A value of the standard column in the user's unit, such as "4.2 TWh" or "60%". */
  say: (value: number, round?: Round) => string;
}

export function ownColumn({ written }: Scenario, rule: RuleName): OwnColumn {
  const own = written?.[rule];
  const heading = own?.heading ?? rule;
  const standardUnit = RULES[rule].unit?.replace(' a year', '');
  const [unit, factor] = standardUnit ? [` ${own?.unit ?? standardUnit}`, own?.factor ?? 1] : ['%', 0.01];
  return {
    heading: /^\w+$/.test(heading) ? heading : `"${heading}"`,
    say: (value, round) => `${format(',.10~r')(round ? safely(value / factor, round) : value / factor)}${unit}`,
  };
}

/** A rule's label within a sentence, such as "renewable target" or "CO2 cap". */
export const ruleWords = (rule: RuleName): string =>
  RULES[rule].label.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());

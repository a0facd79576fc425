import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { type Infeasible, isPlan, type Outcome, type Plan } from '../../../energy/plan';
import { moneyWords, regionTotal, riseOver, type YearSummary, yearSummaries } from '../../../energy/report';
import { hasEmissions, isStore, type Scenario } from '../../../energy/scenario';
import { type KeyFigure, KeyFigures } from '../../controls/layout';
import { Callout, ShortList } from '../../controls/messages';
import { fewDigits, roughPercent, signed } from '../../format';
import { unitsFor } from '../look';
import { BASIS_NAMES, type Case, describeProof, hoursOf } from '../state/case';
import { planJob } from '../state/jobs';
import type { Nominal } from '../state/use-plan';
import { setGamma, work } from '../state/work';
import { HOURS_AWAITED, HoursVerdict } from './HoursVerdict';
import { MethodCautions } from './MethodCautions';
import { PlanWarnings } from './PlanWarnings';

function NoPlan({
  outcome: { summary, conflicts, largestGammaPercent: gamma },
}: {
  outcome: Infeasible;
}): ReactElement {
  const [verdict, ...remarks] = summary.split(/(?<=\.) /);
  const messages = (preferred: boolean): string[] =>
    conflicts.filter(({ remedy }) => (remedy === 0) === preferred).map(({ message }) => message);
  const actions = (
    <>
      {gamma !== undefined && (
        <button type="button" className="primary" onClick={() => setGamma(gamma)}>
          Use Γ = {gamma}%
        </button>
      )}
      <button type="button" onClick={() => work.change({ tab: 'scenario' })}>
        Edit the scenario
      </button>
    </>
  );
  return (
    <>
      <h2 className="headline">{verdict}</h2>
      <Callout tone="warning" title="What to change" actions={actions}>
        <ShortList items={messages(true)} />
        <p>{remarks.join(' ')}</p>
        {messages(false).length > 0 && (
          <details>
            <summary>Other ways out</summary>
            <ShortList items={messages(false)} />
          </details>
        )}
      </Callout>
    </>
  );
}

const PRICE_OF_PROTECTION = 'Price of protection';

function priceOfProtection(plan: Plan, currency: string, nominal?: Nominal): KeyFigure {
  const label = PRICE_OF_PROTECTION;
  if (!nominal || plan.status === 'preview') return { label, value: '…', detail: 'once the plan is final' };
  if (nominal === 'sought') return { label, value: '…', detail: 'solving at Γ = 0 to compare' };
  if (nominal === 'not found') return { label, value: '–', detail: 'no plan was found at Γ = 0' };
  const rise = riseOver(plan.costUsd, nominal.costUsd);
  return {
    label,
    value: rise === null ? moneyWords(plan.costUsd, currency) : signed(roughPercent)(rise),
    detail: `over ${moneyWords(nominal.costUsd, currency)} at Γ = 0`,
  };
}

function emissions(scenario: Scenario, plan: Plan, { year, co2Tonnes, co2CapTonnes }: YearSummary): KeyFigure {
  const { co2 } = unitsFor(scenario);
  const words = (tonnes: number): string => `${co2.text(tonnes)}\u00a0${co2.name}`;
  const cap = co2CapTonnes === null ? '' : `cap ${words(co2CapTonnes)}; `;
  return {
    label: `CO2 in ${year}`,
    value: words(co2Tonnes),
    detail: `${cap}${words(sum(plan.co2Tonnes))} in all years`,
  };
}

function keyFigures(scenario: Scenario, plan: Plan, nominal?: Nominal): KeyFigure[] {
  const { currency, targetBasis } = scenario.settings;
  const years = yearSummaries(scenario, plan);
  const last = years[years.length - 1];
  const supplyMwh = regionTotal(plan, 'generationMwh') + sum(plan.importsMwh);
  return [
    {
      label: `Worst-case cost, ${BASIS_NAMES[plan.costBasis].toLowerCase()}`,
      value: moneyWords(plan.costUsd, currency),
      detail: `${moneyWords(plan.nominalCostUsd, currency)} at forecast prices`,
    },
    priceOfProtection(plan, currency, nominal),
    {
      label: `Renewable share in ${last.year}`,
      value: roughPercent(last.renewableShare ?? 0),
      detail: `of ${targetBasis}; clean share ${roughPercent(last.cleanShare ?? 0)}`,
    },
    ...(hasEmissions(scenario) ? [emissions(scenario, plan, last)] : []),
    { label: 'Imports', value: roughPercent(sum(plan.importsMwh) / (supplyMwh || 1)), detail: 'of all supply' },
  ];
}

const AWAITED = ['Worst-case cost', PRICE_OF_PROTECTION, 'Renewable share', 'Imports'];

/** Holds the answer's place until the first one comes, so that the tabs do not jump. */
export function AwaitedAnswer({ input }: { input: Case }): ReactElement | null {
  const hasHalted = planJob.useStore(({ phase }) => phase === 'stopped' || phase === 'failed');
  if (hasHalted) return null;
  return (
    <>
      <div className="headline-row">
        <h2 className="headline">Seeking the least costly plan…</h2>
        <span className="badge warning">No plan yet</span>
      </div>
      <KeyFigures figures={AWAITED.map((label) => ({ label, value: '…', detail: 'with the first plan' }))} />
      {hoursOf(input.loaded) && <Callout>{HOURS_AWAITED}</Callout>}
      <MethodCautions input={input} />
    </>
  );
}

interface Props {
  input: Case;
  outcome: Outcome;
  nominal?: Nominal;
}

/** One plain sentence and the key figures, or why there is no plan. */
export function Answer({ input, outcome, nominal }: Props): ReactElement {
  if (outcome.status === 'infeasible') return <NoPlan outcome={outcome} />;
  if (!isPlan(outcome)) {
    return (
      <Callout tone="warning" title="Time ran out before a plan was found.">
        One may still exist. Raise the time limit under Solver, or export the model for a larger machine.
      </Callout>
    );
  }
  const { scenario } = input.loaded.value;
  const { power } = unitsFor(scenario);
  const startsStores = scenario.technologies.some(
    (one, i) => isStore(one) && sum(outcome.technologies[i].startedMw) > 0,
  );
  const lastYear = scenario.years.at(-1)?.year;
  return (
    <>
      <div className="headline-row">
        <h2 className="headline">
          Start {fewDigits(power.of(regionTotal(outcome, 'startedMw')))} {power.name} of new plant
          {startsStores && ' and storage'} by {lastYear}, at a worst-case cost of{' '}
          {moneyWords(outcome.costUsd, scenario.settings.currency)}.
        </h2>
        <span className={outcome.status === 'optimal' ? 'badge' : 'badge warning'} data-status={outcome.status}>
          {describeProof(scenario, outcome)}
        </span>
      </div>
      <KeyFigures figures={keyFigures(scenario, outcome, nominal)} />
      <HoursVerdict solved={{ input, plan: outcome }} />
      <MethodCautions input={input} />
      <PlanWarnings scenario={scenario} plans={[outcome]} />
    </>
  );
}

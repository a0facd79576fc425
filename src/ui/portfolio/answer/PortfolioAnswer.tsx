import type { ReactElement } from 'react';
import { largestWeight } from '../../../portfolio/holdings';
import { heldOutWarnings } from '../../../portfolio/study/held-out-warnings';
import { KeyFigures } from '../../controls/layout';
import { Callout } from '../../controls/messages';
import { count, roughPercent, whole } from '../../format';
import { useJob } from '../../state/job';
import { useLasting, useSettled } from '../../state/settled';
import { type HeldOutView, useHeldOut } from '../state/held-out';
import type { Solved } from '../state/jobs';
import { heldOutJob } from '../state/risk-jobs';
import { isMadeUp, perPeriod, rateFormat, worstCase } from '../words';
import { fittedFigures, heldOutFigures, historicalFigure, modelFigure } from './figures';

/** It keeps room for its longest form, so that the page does not jump when a digit more would wrap the line. */
function Advice({ solved: { input, portfolio } }: { solved: Solved }): ReactElement {
  const { holdings, worstCaseReturn } = portfolio;
  const dataset = input.loaded.value;
  const { assets } = dataset.fit.estimates;
  const several = (held: number, largest: number): string =>
    `${whole(held)} of ${count(assets.length, 'asset')}, at most ${roughPercent(largest)} in one,`;
  const sentence = (held: string): string =>
    `Hold ${held} for a ${worstCase(input.choices.model, 'mean return')} of ${rateFormat(dataset)(worstCaseReturn)} ${perPeriod(dataset)}.`;
  const held =
    holdings.length === 1 ? `${assets[holdings[0].asset]} alone` : several(holdings.length, largestWeight(holdings));
  return (
    <span className="steady" data-longest={sentence(several(assets.length, 0.5))}>
      <span>{sentence(held)}</span>
    </span>
  );
}

function riskLineOf({ input: { loaded } }: Solved, { measured, busy }: HeldOutView): string {
  if (!measured) return busy ? 'Measuring the held-out volatility…' : 'The held-out volatility is not known.';
  const figure = `${rateFormat(loaded.value)(measured.risk.volatility)} ${perPeriod(loaded.value)}`;
  return `${isMadeUp(loaded) ? 'On made-up prices, held-out' : 'Held-out'} volatility is ${figure}.`;
}

function WithHistory({ solved }: { solved: Solved }): ReactElement {
  const { loaded } = solved.input;
  const settled = useSettled(solved.input);
  useJob(heldOutJob, settled.loaded === loaded ? settled : undefined);
  const view = useHeldOut(solved);
  const risk = view.measured?.risk;
  const cautions = risk ? heldOutWarnings(risk) : [];
  const outOfDate = useLasting(view.stale);
  return (
    <div className="stack" aria-busy={view.busy}>
      <h2 className="headline">
        <span className="risk-line">
          {riskLineOf(solved, view)} {outOfDate && <span className="badge warning">Out of date</span>}
        </span>{' '}
        <Advice solved={solved} />
      </h2>
      <KeyFigures
        figures={[...heldOutFigures(loaded.value, risk, outOfDate), historicalFigure(solved), modelFigure(solved)]}
      />
      <KeyFigures minor figures={fittedFigures(solved)} />
      {view.obstacle && <Callout tone="warning">{view.obstacle}</Callout>}
      {cautions.length > 0 && <Callout tone="warning">{cautions.join(' ')}</Callout>}
    </div>
  );
}

/** What to hold and its key figures, led by the held-out risk where there is a history. */
export function PortfolioAnswer({ solved }: { solved: Solved }): ReactElement {
  if (solved.input.loaded.value.history) return <WithHistory solved={solved} />;
  return (
    <>
      <h2 className="headline">
        <Advice solved={solved} />
      </h2>
      <KeyFigures figures={[...fittedFigures(solved), modelFigure(solved)]} />
      <p className="hint">
        With estimates alone, the volatility is the model's own and is likely too low. Load prices to measure it on
        held-out returns.
      </p>
    </>
  );
}

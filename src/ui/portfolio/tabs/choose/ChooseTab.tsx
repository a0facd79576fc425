import { least } from 'd3-array';
import type { ReactElement } from 'react';
import { FEWEST_SCENARIOS, MOST_SCENARIOS } from '../../../../portfolio/study/simulation-settings';
import type { MenuStudy } from '../../../../portfolio/study/study';
import { optionsOf, Select } from '../../../controls/choices';
import { JobStatus } from '../../../controls/JobStatus';
import { FoldedToolbar, Results } from '../../../controls/layout';
import { Callout } from '../../../controls/messages';
import { NumberField } from '../../../controls/NumberField';
import { SeedField } from '../../../controls/SeedField';
import { count, shortPercent } from '../../../format';
import { Caption } from '../../../report/context';
import { useJob } from '../../../state/job';
import { useSettled } from '../../../state/settled';
import { ReachOffers } from '../../answer/Answer';
import { ConfidenceField } from '../../rail/Rail';
import { useHeldOut } from '../../state/held-out';
import type { Solved } from '../../state/jobs';
import { choicesOf, type StudyInput, simulationOf, studyJob, sweepRangeOf, sweptChoices } from '../../state/jobs';
import type { LoadedData } from '../../state/source';
import { useSettings, work } from '../../state/work';
import { describeSettings, describeSimulation, epsilonLabel, perPeriod, rateFormat } from '../../words';
import { useGlance } from '../Glance';
import { NoEpsilonNote } from '../NoEpsilonNote';
import { SimulationViews } from './SimulationViews';
import { SuggestionStudy } from './SuggestionStudy';

const REDRAW_NAMES = { scenario: 'Afresh in each scenario', once: 'Once for each asset' };

function SimulationControls(): ReactElement {
  const { scenarios, spread, seed, redraw } = useSettings();
  return (
    <FoldedToolbar title="Settings of the simulation">
      <NumberField
        label="Scenarios"
        whole
        min={FEWEST_SCENARIOS}
        max={MOST_SCENARIOS}
        value={scenarios}
        onChange={(value) => work.change({ scenarios: value })}
      />
      <NumberField
        label="Error in α and β"
        unit="%"
        min={0}
        max={2}
        value={spread}
        onChange={(value) => work.change({ spread: value })}
      />
      <Select
        label="Draw α and β"
        value={redraw}
        options={optionsOf(REDRAW_NAMES)}
        onChange={(value) => work.change({ redraw: value })}
      />
      <SeedField value={seed} onChange={(value) => work.change({ seed: value })} />
      <ConfidenceField />
    </FoldedToolbar>
  );
}

function Finding({ input, study: { menu } }: { input: StudyInput; study: MenuStudy }): ReactElement {
  const [rate, period] = [rateFormat(input.loaded.value), perPeriod(input.loaded.value)];
  const candidates = menu.filter((entry) => entry.candidate);
  const [benchmark] = menu;
  const best = least(candidates.length > 0 ? candidates : menu, (entry) => entry.distribution.sd) ?? benchmark;
  const [from, to] = [benchmark.distribution, best.distribution];
  const title =
    candidates.length > 0
      ? `${count(candidates.length, 'candidate beats', 'candidates beat')} ε = 0 on mean, median and volatility at once.`
      : 'No portfolio beats ε = 0 on mean, median and volatility at once.';
  const use = (
    <button
      type="button"
      className={input.loaded.value.history ? undefined : 'primary'}
      onClick={() => work.change({ epsilon: best.epsilon, model: input.choices.model })}
    >
      Use {epsilonLabel(best.epsilon)}
    </button>
  );
  return (
    <Callout title={title} actions={use}>
      {best === benchmark
        ? `ε = 0 is also the least risky, with a volatility of ${rate(from.sd)} ${period}.`
        : `The least risky ${candidates.length > 0 ? 'candidate' : 'portfolio'}, ${epsilonLabel(best.epsilon)}, takes volatility from ${rate(from.sd)} to ${rate(to.sd)} and the mean return from ${rate(from.mean)} to ${rate(to.mean)} ${period}.`}{' '}
      These returns are simulated from the fitted model, so their volatility is likely too low. Small differences change
      with the seed.
    </Callout>
  );
}

function GoldfarbIyengarNote({ input, study }: { input: StudyInput; study: MenuStudy }): ReactElement | null {
  const { allocation } = study.goldfarbIyengar;
  if (allocation.status === 'optimal') return null;
  if (allocation.status === 'unknown')
    return <Callout tone="warning">Goldfarb-Iyengar is left out. {allocation.message}</Callout>;
  const dataset = input.loaded.value;
  return (
    <Callout tone="warning" actions={<ReachOffers reach={allocation} />}>
      Goldfarb-Iyengar is left out: at ω = {shortPercent(input.choices.confidence)} it cannot reach w ={' '}
      {shortPercent(input.minReturn)}. Its highest worst-case return is {rateFormat(dataset)(allocation.maxReturn)}{' '}
      {perPeriod(dataset)}.
    </Callout>
  );
}

export function ChooseTab({ loaded, solved }: { loaded: LoadedData; solved?: Solved }): ReactElement {
  const settings = useSettings();
  const { shown, stale } = useJob(studyJob, {
    loaded,
    choices: sweptChoices(choicesOf(settings)),
    ...sweepRangeOf(loaded, settings),
    minReturn: settings.minReturn,
    simulation: simulationOf(settings),
  });
  const settled = useSettled(solved);
  const glance = useGlance(settled);
  const heldOut = useHeldOut(solved && settled);
  return (
    <>
      <NoEpsilonNote />
      <SuggestionStudy loaded={loaded} />
      <p className="lead">
        Every portfolio that ε leads to at this required return, on the same simulated scenarios.
        <span className="no-report"> In the charts of this tab, click a point to use its ε.</span>
      </p>
      <SimulationControls />
      <div aria-busy={heldOut.busy || glance.stale || (solved && !glance.shown)}>
        <JobStatus job={studyJob} words="Sweeping ε">
          {shown && `${count(shown.result.menu.length, 'portfolio')} simulated.`}
        </JobStatus>
      </div>
      {shown?.result.menu.length === 0 && (
        <Callout tone="warning">This return is out of reach even at ε = 0. Lower w.</Callout>
      )}
      {shown && shown.result.menu.length > 0 && (
        <Results stale={stale}>
          <Finding input={shown.input} study={shown.result} />
          <GoldfarbIyengarNote input={shown.input} study={shown.result} />
          <Caption
            value={`${describeSettings(shown.input)} ${describeSimulation(shown.input.simulation)} Goldfarb-Iyengar at ω = ${shortPercent(shown.input.choices.confidence)}.`}
          >
            <SimulationViews
              key={shown.key}
              input={shown.input}
              study={shown.result}
              heldOut={stale || heldOut.stale ? undefined : heldOut.measured}
              current={solved && !stale && glance.shown?.input.loaded === loaded ? glance.shown : undefined}
            />
          </Caption>
        </Results>
      )}
    </>
  );
}

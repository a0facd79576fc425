import { type ReactElement, useState } from 'react';
import { usualMinReturns } from '../../../../portfolio/study/ranges';
import { Segmented } from '../../../controls/choices';
import { JobStatus } from '../../../controls/JobStatus';
import { FoldedToolbar, Results } from '../../../controls/layout';
import { Callout } from '../../../controls/messages';
import { NumberField } from '../../../controls/NumberField';
import { count, shortPercent } from '../../../format';
import { Caption } from '../../../report/context';
import { useJob } from '../../../state/job';
import { useSettled } from '../../../state/settled';
import { choicesOf, sweepJob, sweepRangeOf, sweptChoices } from '../../state/jobs';
import type { LoadedData } from '../../state/source';
import { useSettings, work } from '../../state/work';
import { describeSettings, epsilonLabel, perPeriod } from '../../words';
import { NoEpsilonNote } from '../NoEpsilonNote';
import { MenuTable } from './MenuTable';
import { HeldChart, WeightsChart } from './sweep-charts';

function SweepControls({ loaded, slots }: { loaded: LoadedData; slots: (number | null)[] }): ReactElement {
  const { to, steps } = sweepRangeOf(loaded, useSettings());
  const setSlot = (slot: number, value: number | null): void => work.change({ sweepReturns: slots.with(slot, value) });
  return (
    <FoldedToolbar title="Range of ε, and values of w">
      <NumberField
        label="Sweep ε up to"
        min={1e-9}
        max={100}
        value={to}
        onChange={(sweepTo) => work.change({ sweepTo })}
        onClear={() => work.change({ sweepTo: undefined })}
      />
      <NumberField
        label="Steps"
        whole
        min={1}
        max={10_000}
        value={steps}
        onChange={(sweepSteps) => work.change({ sweepSteps })}
      />
      {['First', 'Second', 'Third', 'Fourth'].map((place, slot) => (
        <NumberField
          key={place}
          label={`${place} w`}
          unit="%"
          placeholder="none"
          min={-1}
          max={1}
          value={slots[slot] ?? undefined}
          onChange={(value) => setSlot(slot, value)}
          onClear={() => setSlot(slot, null)}
        />
      ))}
    </FoldedToolbar>
  );
}

export function SweepTab({ loaded }: { loaded: LoadedData }): ReactElement {
  const settings = useSettings();
  const usual = usualMinReturns(loaded.value.fit.estimates);
  const slots = usual.map((value, slot) => (settings.sweepReturns ? (settings.sweepReturns[slot] ?? null) : value));
  const minReturns = [...new Set(slots.filter((value) => value !== null))];
  const { shown, stale } = useJob(sweepJob, {
    loaded,
    choices: sweptChoices(choicesOf(settings)),
    ...sweepRangeOf(loaded, settings),
    minReturns,
  });
  const [chosen, setChosen] = useState(settings.minReturn);
  const epsilon = useSettled(settings.epsilon);
  const sweep = shown?.result.find(({ minReturn }) => minReturn === chosen) ?? shown?.result[0];
  return (
    <>
      <NoEpsilonNote />
      <p className="lead">
        The best portfolio at every ε, for several required returns.
        <span className="no-report"> Click a chart or a column to set the sliders there.</span>
      </p>
      <SweepControls loaded={loaded} slots={slots} />
      <JobStatus job={sweepJob} words="Sweeping">
        {shown &&
          `${count(shown.input.steps + 1, 'value')} of ε for each of ${count(shown.result.length, 'required return')}.`}
      </JobStatus>
      {shown && sweep && (
        <Results stale={stale}>
          <div className="toolbar no-report">
            <Segmented
              label={`Show the portfolios for w, ${perPeriod(shown.input.loaded.value)}`}
              value={String(sweep.minReturn)}
              options={shown.result.map(({ minReturn }) => [String(minReturn), shortPercent(minReturn)])}
              onChange={(value) => setChosen(Number(value))}
            />
          </div>
          {sweep.unsolved.length > 0 && (
            <Callout tone="warning">
              The solver gave no answer at {count(sweep.unsolved.length, 'value')} of ε, from{' '}
              {epsilonLabel(sweep.unsolved[0])}. They are left out.
            </Callout>
          )}
          {sweep.menu.length === 0 && (
            <Callout tone="warning">A return of {shortPercent(sweep.minReturn)} is out of reach even at ε = 0.</Callout>
          )}
          <Caption value={describeSettings(shown.input)}>
            {sweep.menu.length > 0 && <WeightsChart input={shown.input} sweep={sweep} epsilon={epsilon} />}
            <HeldChart input={shown.input} sweeps={shown.result} minReturn={sweep.minReturn} />
          </Caption>
          {sweep.menu.length > 0 && <MenuTable input={shown.input} sweep={sweep} />}
        </Results>
      )}
    </>
  );
}

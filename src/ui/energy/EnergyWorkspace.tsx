import { type ReactElement, useMemo, useState } from 'react';
import { isPlan } from '../../energy/plan';
import { optionsOf } from '../controls/choices';
import { JobStatus } from '../controls/JobStatus';
import { Workspace } from '../controls/layout';
import { Callout, ShortList } from '../controls/messages';
import { Tabs } from '../controls/Tabs';
import { ReportButton } from '../report/ReportButton';
import { Answer, AwaitedAnswer } from './answer/Answer';
import { caveatsOf } from './caveats';
import { Rail } from './rail/Rail';
import { caseOf, describeProtection, describeScenario, hoursOf, type SolvedCase } from './state/case';
import { nominalJob, planJob, studyJob } from './state/jobs';
import { type LoadedScenario, source } from './state/source';
import { usePlan } from './state/use-plan';
import { TABS, useSettings, work } from './state/work';
import { CompareTab, PinButton } from './tabs/compare/CompareTab';
import { HoursTab } from './tabs/hours/HoursTab';
import { MarginalsTab } from './tabs/marginals/MarginalsTab';
import { PlanTab } from './tabs/plan/PlanTab';
import { BuildsTable } from './tabs/plan/plan-tables';
import { ABOUT, describeSize, notesOf, ScenarioTab } from './tabs/scenario/ScenarioTab';
import { UnappliedEdits } from './tabs/scenario/UnappliedEdits';
import { stressJob } from './tabs/stress/jobs';
import { StressTab } from './tabs/stress/StressTab';
import { StudyTab } from './tabs/study/StudyTab';
import { UploadHelp } from './upload/UploadHelp';

/** What reading the user's tables had to say, shown until it is dismissed. */
function ReadingNotes({ loaded }: { loaded: LoadedScenario }): ReactElement | null {
  const [dismissed, setDismissed] = useState<number>();
  const { tab } = useSettings();
  const notes = notesOf(loaded).sort((a, b) => Number(b.level === 'warning') - Number(a.level === 'warning'));
  if (loaded.source !== 'own' || notes.length === 0 || dismissed === loaded.id || tab === 'scenario') return null;
  return (
    <Callout
      tone={notes[0].level}
      actions={
        <button type="button" onClick={() => setDismissed(loaded.id)}>
          Looks right
        </button>
      }
    >
      <ShortList items={notes.map((note) => note.text)} first={3} />
    </Callout>
  );
}

function Solution({ loaded }: { loaded: LoadedScenario }): ReactElement {
  const settings = useSettings();
  const input = caseOf(loaded, settings);
  const { shown, stale, final, nominal } = usePlan(input);
  const solved = useMemo(
    (): SolvedCase | undefined =>
      shown && isPlan(shown.result) ? { input: shown.input, plan: shown.result } : undefined,
    [shown],
  );
  const whole = final && solved?.plan.status !== 'preview' ? solved : undefined;
  const waiting = <p className="lead">{shown ? 'There is no plan to show.' : 'There is no plan to show yet.'}</p>;
  const views = {
    plan: solved ? <PlanTab solved={solved} stale={stale} /> : waiting,
    hours: <HoursTab loaded={input.loaded} solved={solved} stale={stale} />,
    study: <StudyTab input={input} />,
    compare: solved ? <CompareTab solved={solved} stale={stale} /> : waiting,
    stress: <StressTab loaded={input.loaded} solved={whole} />,
    marginals: <MarginalsTab solved={whole} />,
    scenario: <ScenarioTab loaded={loaded} />,
  };
  const studied = studyJob.useStore((state) => state.shown?.input.loaded === input.loaded);
  const stressed = stressJob.useStore((state) => state.shown?.input.loaded === input.loaded);
  const pricing = nominalJob.useStore((state) => state.phase === 'running');
  const inReport = {
    plan: solved,
    hours: whole && hoursOf(input.loaded),
    study: studied,
    compare: solved && settings.pinned,
    stress: whole && stressed,
    marginals: whole,
    scenario: true,
  };
  const chapters = optionsOf(TABS)
    .filter(([name]) => inReport[name])
    .map(([name, title]) => ({ title, view: views[name] }));
  if (solved) chapters.push({ title: 'Appendix', view: <BuildsTable solved={solved} /> });
  const answer = shown && <Answer input={shown.input} outcome={shown.result} nominal={stale ? undefined : nominal} />;
  const { example } = loaded.data;
  const caveats = caveatsOf(input.loaded.value.scenario, input.costBasis);
  return (
    <>
      <ReadingNotes loaded={loaded} />
      {answer ?? <AwaitedAnswer input={input} />}
      <div className="status-row">
        <JobStatus job={planJob} words="Solving" outOfDate={stale}>
          {describeScenario(input)}
        </JobStatus>
        <div className="actions">
          <PinButton solved={whole} />
          <ReportButton
            title="Energy report"
            settings={`${describeScenario(input)} ${describeSize(loaded)} Protection: ${describeProtection(input, settings.gamma)}.`}
            caveats={example ? [ABOUT[example], ...caveats] : caveats}
            disabled={!final}
            answer={
              <div className="stack" aria-busy={pricing}>
                {answer}
              </div>
            }
            chapters={chapters}
          />
        </div>
      </div>
      <Tabs label="Energy views" tabs={optionsOf(TABS)} current={settings.tab} onChange={(tab) => work.change({ tab })}>
        <UnappliedEdits loaded={loaded} />
        {views[settings.tab]}
      </Tabs>
    </>
  );
}

export default function EnergyWorkspace(): ReactElement {
  const loaded = source.useStore((state) => state.loaded);
  const failed = source.useStore((state) => Boolean(state.failure));
  return (
    <Workspace rail={<Rail loaded={loaded} />}>
      <UploadHelp loaded={loaded} />
      {loaded ? (
        <Solution loaded={loaded} />
      ) : (
        <p className="lead">{failed ? 'Choose an example or other files to go on.' : 'Reading the scenario…'}</p>
      )}
    </Workspace>
  );
}

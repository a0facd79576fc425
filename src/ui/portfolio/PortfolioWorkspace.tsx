import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { optionsOf } from '../controls/choices';
import { Workspace } from '../controls/layout';
import { Callout, ShortList } from '../controls/messages';
import { Refusal } from '../controls/SourcePicker';
import { Tabs } from '../controls/Tabs';
import { ReportButton } from '../report/ReportButton';
import { useJob } from '../state/job';
import { Answer } from './answer/Answer';
import { Status } from './answer/Status';
import { caveatsOf, MADE_UP } from './caveats';
import { MadeUpOffer } from './MadeUpOffer';
import { Rail } from './rail/Rail';
import { allocationInputOf, allocationJob, prepareSolver, type Solved, sweepJob } from './state/jobs';
import { type LoadedData, source } from './state/source';
import { TABS, useSettings, work } from './state/work';
import { AllocationTab } from './tabs/allocation/AllocationTab';
import { ChooseTab } from './tabs/choose/ChooseTab';
import { DataOffers } from './tabs/data/DataOffers';
import { DataTab } from './tabs/data/DataTab';
import { RefusedOptions } from './tabs/data/RefusedOptions';
import { FrontierTab } from './tabs/frontier/FrontierTab';
import { SweepTab } from './tabs/sweep/SweepTab';
import { TradesTab } from './tabs/trades/TradesTab';
import { WalkForwardTab } from './tabs/walk-forward/WalkForwardTab';
import { describeData, describeSettings } from './words';

void prepareSolver();

/** What was made of the user's files, shown until it is dismissed. */
function Understood({ loaded }: { loaded: LoadedData }): ReactElement | null {
  const [dismissed, setDismissed] = useState<unknown>();
  const { tab } = useSettings();
  if (loaded.data.madeUp) return <Callout tone="warning">{MADE_UP}</Callout>;
  if (loaded.source !== 'own' || dismissed === loaded.data.files || tab === 'data') return null;
  const warnings = loaded.value.notes.filter((note) => note.level === 'warning').map((note) => note.text);
  const actions = (
    <>
      <DataOffers loaded={loaded} />
      <button type="button" onClick={() => work.change({ tab: 'data' })}>
        Check or correct
      </button>
      <button type="button" onClick={() => setDismissed(loaded.data.files)}>
        Looks right
      </button>
    </>
  );
  return (
    <Callout tone={warnings.length > 0 ? 'warning' : 'info'} actions={actions}>
      {describeData(loaded.value)}
      {warnings.length > 0 && <ShortList items={warnings} first={2} />}
    </Callout>
  );
}

function Solution({ loaded }: { loaded: LoadedData }): ReactElement {
  const settings = useSettings();
  const { tab } = settings;
  const input = allocationInputOf(loaded, settings);
  const { shown, stale } = useJob(allocationJob, input);
  // Asked before the controls are redrawn, the worker solves while they are.
  useEffect(
    () => work.useStore.subscribe((state) => allocationJob.request(allocationInputOf(loaded, state.work.settings))),
    [loaded],
  );
  const solved = useMemo(
    (): Solved | undefined =>
      shown?.result.status === 'optimal' ? { input: shown.input, portfolio: shown.result } : undefined,
    [shown],
  );
  const waiting = <p className="lead">{shown ? 'There is no portfolio to show until the target can be met.' : ''}</p>;
  const views = {
    allocation: solved ? <AllocationTab solved={solved} stale={stale} /> : waiting,
    frontier: <FrontierTab loaded={loaded} solved={solved} />,
    sweep: <SweepTab loaded={loaded} />,
    choose: <ChooseTab loaded={loaded} solved={solved} />,
    'walk-forward': <WalkForwardTab loaded={loaded} />,
    trades: solved ? <TradesTab solved={solved} stale={stale} /> : waiting,
    data: <DataTab loaded={loaded} />,
  };
  const swept = sweepJob.useStore((state) => state.shown?.input.loaded === loaded);
  const inReport = {
    allocation: true,
    frontier: true,
    sweep: swept,
    choose: true,
    'walk-forward': loaded.value.history,
    trades: loaded.value.account.file,
    data: true,
  };
  const chapters = optionsOf(TABS)
    .filter(([name]) => inReport[name])
    .map(([name, title]) => ({ title, view: views[name] }));
  return (
    <>
      <Understood loaded={loaded} />
      {shown && <Answer shown={shown} />}
      <div className="status-row">
        <Status loaded={loaded} solved={solved} />
        {shown && (
          <ReportButton
            title="Portfolio report"
            settings={describeSettings(input)}
            caveats={caveatsOf(loaded, settings.model)}
            disabled={stale}
            answer={<Answer shown={shown} />}
            chapters={chapters}
          />
        )}
      </div>
      <Tabs
        label="Portfolio views"
        tabs={optionsOf(TABS)}
        current={tab}
        onChange={(next) => work.change({ tab: next })}
      >
        {views[tab]}
      </Tabs>
    </>
  );
}

/** The solution, unless the model cannot work from this data. */
function Outcome({ loaded }: { loaded: LoadedData }): ReactElement {
  const lacksHistory = work.useStore((state) => state.work.settings.model === 'min-variance') && !loaded.value.history;
  if (!lacksHistory) return <Solution loaded={loaded} />;
  return (
    <>
      <h2 className="headline">Minimum variance needs a history of prices or returns.</h2>
      <MadeUpOffer loaded={loaded} title="It works from the covariance of the returns." />
      <div className="actions">
        <button type="button" onClick={() => work.change({ model: 'robust' })}>
          Use the ε-robust model
        </button>
      </div>
    </>
  );
}

export default function PortfolioWorkspace(): ReactElement {
  const loaded = source.useStore((state) => state.loaded);
  const failure = source.useStore((state) => state.failure);
  return (
    <Workspace rail={<Rail loaded={loaded} />}>
      <Refusal source={source}>
        {failure?.data && <RefusedOptions error={failure.error} data={failure.data} slot={failure.source} />}
      </Refusal>
      {loaded ? (
        <Outcome loaded={loaded} />
      ) : (
        <p className="lead">{failure ? 'Choose an example or other files to go on.' : 'Reading the data…'}</p>
      )}
    </Workspace>
  );
}

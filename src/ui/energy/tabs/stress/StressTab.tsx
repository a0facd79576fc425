import type { ReactElement } from 'react';
import { hasHours } from '../../../../energy/scenario';
import { JobStatus } from '../../../controls/JobStatus';
import { Results } from '../../../controls/layout';
import { NumberField } from '../../../controls/NumberField';
import { SeedField } from '../../../controls/SeedField';
import { count } from '../../../format';
import { useJob } from '../../../state/job';
import { type BalancedScenario, planInput, type SolvedCase } from '../../state/case';
import { effortOf, setEffort } from '../../state/effort';
import { useSettings, work } from '../../state/work';
import { stressJob } from './jobs';
import { OtherWeather } from './StressHours';
import { StressViews } from './StressViews';

/** `solved` is given once the current plan is final. */
export function StressTab({ loaded, solved }: { loaded: BalancedScenario; solved?: SolvedCase }): ReactElement {
  const { scenario } = loaded.value;
  const settings = useSettings();
  const { seed } = settings;
  const { futures } = effortOf(scenario, settings);
  const { shown, stale } = useJob(stressJob, solved && { ...planInput(solved), futures, seed });
  return (
    <>
      {hasHours(scenario) && <OtherWeather loaded={loaded} solved={solved} />}
      <p className="lead">
        Each plan keeps its builds and retirements and is run again in many futures. A future draws one level for each
        kind of cost and one for demand, within their ranges, and holds it over the horizon. Dispatch and imports are
        chosen knowing those levels. Futures are not held to Γ, so one can cost more than the worst case above.
        {loaded.hoursAside && ' Balance by the hour to try other weather too.'}
      </p>
      <div className="toolbar no-report">
        <NumberField
          label="Futures"
          whole
          min={10}
          max={100_000}
          value={futures}
          onChange={(value) => setEffort(scenario, { futures: value })}
        />
        <SeedField value={seed} onChange={(value) => work.change({ seed: value })} />
      </div>
      <JobStatus job={stressJob} words="Running the futures">
        {solved
          ? shown && `${count(shown.input.futures, 'future')}, the same for both plans.`
          : 'Waiting for a whole-unit plan.'}
      </JobStatus>
      {shown && (
        <Results stale={stale || !solved}>
          <StressViews input={shown.input} results={shown.result} />
        </Results>
      )}
    </>
  );
}

import type { ReactElement } from 'react';
import { Callout } from '../../controls/messages';
import { BASIS_LINES, NO_HOURS } from '../caveats';
import { type BalancedScenario, type Case, hoursOf } from '../state/case';
import { EXAMPLES, type Example } from '../state/data';
import { source } from '../state/source';
import { work } from '../state/work';

const HOURLY_FORMS: Record<string, Example | undefined> = { california: 'california-hourly', island: 'island-hourly' };

function OpenHourlyForm({ loaded }: { loaded: BalancedScenario }): ReactElement | undefined {
  const hourly = HOURLY_FORMS[loaded.source];
  return (
    hourly && (
      <button type="button" onClick={() => source.choose(hourly)}>
        Open {EXAMPLES[hourly]}
      </button>
    )
  );
}

/** Where the method flatters the plan, each with its cure. A report says the same among its caveats. */
export function MethodCautions({ input: { loaded, costBasis } }: { input: Case }): ReactElement | null {
  const isPublished = costBasis === 'published';
  const lacksHours = !hoursOf(loaded);
  if (!isPublished && !lacksHours) return null;
  const cures = (
    <>
      {isPublished && (
        <button type="button" onClick={() => work.change({ costBasis: 'present-value' })}>
          Use present value
        </button>
      )}
      <OpenHourlyForm loaded={loaded} />
    </>
  );
  return (
    <div className="no-report">
      <Callout tone="warning" actions={cures}>
        {isPublished && <p>{BASIS_LINES.published}</p>}
        {lacksHours && <p>{NO_HOURS}</p>}
      </Callout>
    </div>
  );
}

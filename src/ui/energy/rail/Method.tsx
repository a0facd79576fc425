import type { ReactElement } from 'react';
import { type Balance, balanceOf } from '../../../energy/report';
import { ExplainedSwitch, optionsOf } from '../../controls/choices';
import { Folded } from '../../controls/layout';
import { BASIS_LINES } from '../caveats';
import { BALANCE_NAMES, BASIS_NAMES, type Case, hoursOf } from '../state/case';
import { work } from '../state/work';

const BALANCE_LINES: Record<Balance, string> = {
  hour: 'The plan must serve every hour of every year, or pay the price of lost load.',
  year: "The plan need only match each year's total. It sees no night, and no use for storage.",
};

/** How costs are counted and demand is met. Both follow the scenario until the user chooses. */
export function Method({ input: { loaded, costBasis } }: { input: Case }): ReactElement {
  const balance = balanceOf(loaded.value.scenario);
  const chosen = `${BASIS_NAMES[costBasis]}, ${BALANCE_NAMES[balance]}`.toLowerCase();
  return (
    <Folded title={`Method: ${chosen}`}>
      <ExplainedSwitch
        label="Cost basis"
        value={costBasis}
        options={optionsOf(BASIS_NAMES)}
        onChange={(value) => work.change({ costBasis: value })}
        lines={BASIS_LINES}
      />
      {hoursOf(loaded) ? (
        <ExplainedSwitch
          label="Balance"
          value={balance}
          options={optionsOf(BALANCE_NAMES)}
          onChange={(value) => work.change({ balance: value })}
          lines={BALANCE_LINES}
        />
      ) : (
        <p className="hint">To balance by the hour, add a file of hourly demand and weather to the scenario.</p>
      )}
    </Folded>
  );
}

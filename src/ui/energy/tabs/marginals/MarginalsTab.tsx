import { memo, type ReactElement } from 'react';
import { ruleLabel } from '../../../../energy/labels';
import { currencyLabel } from '../../../../energy/report';
import { RULES } from '../../../../energy/schema/rules';
import type { Marginals } from '../../../../energy/study/results';
import type { Axis } from '../../../charts/axes';
import { TableCard } from '../../../charts/DataTable';
import { lineColour } from '../../../charts/palette';
import { SeriesChart } from '../../../charts/SeriesChart';
import { JobStatus } from '../../../controls/JobStatus';
import { Results } from '../../../controls/layout';
import { Callout } from '../../../controls/messages';
import { shortNumber, twoDecimals } from '../../../format';
import { Caption } from '../../../report/context';
import { useJob } from '../../../state/job';
import { CO2_COLOUR, YEAR_AXIS } from '../../look';
import { describeCase, type PlanInput, planInput, type SolvedCase, yearRuns } from '../../state/case';
import { marginalsJob } from '../../state/jobs';
import { work } from '../../state/work';

const Views = memo(function Views({
  input,
  result: { costs, binding, co2UsdPerTonne },
}: {
  input: PlanInput;
  result: Marginals;
}): ReactElement {
  const { scenario } = input.loaded.value;
  const years = scenario.years.map(({ year }) => year);
  const per = (unit: string): Axis => ({
    label: `Marginal cost (${currencyLabel(scenario.settings.currency)}/${unit})`,
    format: twoDecimals,
    tick: shortNumber,
  });
  const capHasCost = co2UsdPerTonne?.some((cost) => cost !== null && cost >= 0.005);
  const table = {
    columns: [{ label: 'Limit' }, { label: 'Of' }, { label: 'Column to change' }, { label: 'Binds in' }],
    rows: binding.map(({ rule, subject, years: when }) => [
      RULES[rule].label,
      subject ?? 'The region',
      scenario.written?.[rule]?.heading ?? rule,
      yearRuns(when),
    ]),
  };
  return (
    <Caption value={describeCase({ input, plan: input.plan }, work.get().settings.gamma)}>
      <SeriesChart
        wide
        title="Marginal cost by year"
        subtitle="Not discounted. A target that has room to spare costs nothing at the margin."
        x={YEAR_AXIS}
        y={per('MWh')}
        xs={years}
        series={costs.map((cost, index) => ({
          label: ruleLabel(cost),
          colour: lineColour(index),
          kind: 'dots',
          values: cost.usdPerMwh,
        }))}
      />
      {co2UsdPerTonne && !capHasCost && <Callout>The CO2 cap costs nothing at the margin in any year.</Callout>}
      {co2UsdPerTonne && capHasCost && (
        <SeriesChart
          wide
          title="Marginal cost of the CO2 cap"
          subtitle="What a cap one tonne lower would add, on top of any CO2 price. Not discounted."
          x={YEAR_AXIS}
          y={per('t')}
          xs={years}
          series={[{ label: 'CO2 cap', colour: CO2_COLOUR, kind: 'dots', values: co2UsdPerTonne }]}
        />
      )}
      <TableCard
        wide
        title="Limits that bind"
        subtitle="Met with no room to spare, or with none for another unit."
        table={table}
      />
    </Caption>
  );
});

/** `solved` is given once the current plan is final. */
export function MarginalsTab({ solved }: { solved?: SolvedCase }): ReactElement {
  const { shown, stale } = useJob(marginalsJob, solved && planInput(solved));
  return (
    <>
      <p className="lead">
        What one more MWh of demand, or of a target, would add to the worst-case cost while the plan's units stay as
        they are. It leaves out the cost of building more.
      </p>
      <JobStatus job={marginalsJob} words="Pricing the rules">
        {solved ? 'Priced for the plan above.' : 'Waiting for a whole-unit plan.'}
      </JobStatus>
      {shown && (
        <Results stale={stale || !solved}>
          <Views input={shown.input} result={shown.result} />
        </Results>
      )}
    </>
  );
}

import type { ReactElement } from 'react';
import { protectionAt, protectionKey } from '../../../../energy/protection';
import { type Trials, trialColumns, weatherFinding } from '../../../../energy/report/hours';
import type { Scenario } from '../../../../energy/scenario';
import { TableCard } from '../../../charts/DataTable';
import { RankChart } from '../../../charts/RankChart';
import { JobStatus } from '../../../controls/JobStatus';
import { Results } from '../../../controls/layout';
import { count, shortNumber } from '../../../format';
import { Caption } from '../../../report/context';
import { bulky, useJob } from '../../../state/job';
import { describeCase, planInput, type SolvedCase } from '../../state/case';
import type { LoadedScenario } from '../../state/source';
import { work } from '../../state/work';
import { type WeatherInput, weatherJob } from './jobs';
import { type PlanLook, planLooks } from './plans';
import { WeatherFiles } from './WeatherFiles';
import { useWeathers } from './weathers';

const CHARTS = {
  unservedMwh: 'Unserved energy in each weather',
  shortHours: 'Short hours in each weather',
  co2Tonnes: 'Emissions in each weather',
  costUsd: 'Cost in each weather',
};

interface TableProps {
  title: string;
  noun: string;
  scenario: Scenario;
  plans: PlanLook[];
  trials: Trials[];
}

export function TrialsTable({ title, noun, scenario, plans, trials }: TableProps): ReactElement {
  const figures = Object.values(trialColumns(scenario));
  const rows = trials.flatMap(({ name, results }) =>
    plans.map(({ label }, plan) => [name, label, ...figures.map(({ value }) => value(results[plan]))]),
  );
  const table = { columns: [{ label: noun }, { label: 'Plan' }, ...figures], rows };
  return <TableCard wide title={title} subtitle="Over the whole horizon. The cost includes lost load." table={table} />;
}

function Views({ input, trials }: { input: WeatherInput; trials: Trials[] }): ReactElement {
  const { scenario } = input.loaded.value;
  const plans = planLooks(input);
  const figures = trialColumns(scenario);
  const isNominal = protectionKey(input.protection) === protectionKey(protectionAt(scenario, 0));
  const charts = Object.entries(CHARTS).flatMap(([figure, title]) => {
    const column = figures[figure];
    const series = plans.map((look, plan) => ({
      ...look,
      values: trials.map(({ results }) => column?.value(results[plan]) ?? 0),
    }));
    const isAllZero = series.every(({ values }) => values.every((value) => Math.abs(value) <= 1e-6));
    return isAllZero ? [] : [{ title, column, series }];
  });
  return (
    <Caption value={describeCase({ input, plan: input.plan }, work.get().settings.gamma)}>
      <p className="finding">
        {isNominal
          ? 'The current plan is the nominal one. Raise Γ to see what protection buys.'
          : weatherFinding(scenario, trials)}
      </p>
      {charts.map(({ title, column, series }, index) => (
        <RankChart
          key={title}
          wide={index === charts.length - 1 && index % 2 === 0}
          title={title}
          subtitle="Over the whole horizon."
          noun="Weather"
          height={Math.max(160, 60 + 40 * trials.length)}
          names={trials.map(({ name }) => name)}
          x={{ label: column.label, format: column.format, tick: shortNumber }}
          series={series}
        />
      ))}
      <TrialsTable
        title="Both plans in each weather"
        noun="Weather"
        scenario={scenario}
        plans={plans}
        trials={trials}
      />
    </Caption>
  );
}

/** `solved` is given once the current plan is final. */
export function OtherWeather({ loaded, solved }: { loaded: LoadedScenario; solved?: SolvedCase }): ReactElement {
  const weathers = useWeathers(loaded);
  const { shown, stale } = useJob(
    weatherJob,
    solved && weathers && { ...planInput(solved), weathers: bulky(weathers) },
  );
  const tried = shown && `${shown.result.length} of ${count(shown.input.weathers.length + 1, 'weather')} tried.`;
  return (
    <>
      <h3>Other weather</h3>
      <p className="lead">
        Each plan keeps its builds and retirements, and is dispatched at least cost with one weather in every year, at
        forecast prices and demand. Series keep the scale of the scenario's own, so a dry year stays dry.
      </p>
      <WeatherFiles loaded={loaded} />
      <JobStatus job={weatherJob} words="Running the weather">
        {solved ? tried : 'Waiting for a whole-unit plan.'}
      </JobStatus>
      {shown && (
        <Results stale={stale || !solved}>
          <Views input={shown.input} trials={shown.result} />
        </Results>
      )}
      <h3>Other futures</h3>
    </>
  );
}

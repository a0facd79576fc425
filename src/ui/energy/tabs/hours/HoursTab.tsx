import { type ReactElement, useMemo, useState } from 'react';
import { FLAT_OUT_WORDS, weeksOf } from '../../../../energy/report/hours';
import type { YearInHours } from '../../../../worker/hours.worker';
import { optionsOf, Segmented, Select } from '../../../controls/choices';
import { JobStatus } from '../../../controls/JobStatus';
import { Results } from '../../../controls/layout';
import { Callout, ErrorCallout } from '../../../controls/messages';
import { downloadCsv, fileNameOf } from '../../../download';
import { Caption } from '../../../report/context';
import { type Shown, useJob } from '../../../state/job';
import { type BalancedScenario, describeCase, hoursOf, type SolvedCase } from '../../state/case';
import { withHours } from '../../state/solving';
import { source } from '../../state/source';
import { useSettings, work } from '../../state/work';
import { HorizonFigures } from './HorizonFigures';
import { balanceIn, figuresJob, hoursInput, type YearInput, yearCsv, yearJob } from './jobs';
import { WeekCharts } from './WeekCharts';
import { DurationCurve, HEATS, YearHeatMap } from './YearCharts';

const FLAT_OUT_LEAD = `This plan was made without the hours. ${FLAT_OUT_WORDS} Plant runs cheapest first, with no limit on its yearly energy.`;

function CsvButton({ input, year }: { input: YearInput; year: number }): ReactElement {
  const [error, setError] = useState<unknown>();
  function save(): void {
    setError(undefined);
    yearCsv(input).then((csv) => downloadCsv(fileNameOf(`dispatch ${year}`, 'csv'), csv), setError);
  }
  return (
    <>
      <button type="button" onClick={save}>
        CSV of the year's dispatch
      </button>
      {error !== undefined && <ErrorCallout error={error} />}
    </>
  );
}

function Views({
  shown: { input, result },
  stale,
}: {
  shown: Shown<YearInput, YearInHours>;
  stale: boolean;
}): ReactElement {
  const { week: chosenWeek, hoursYear, heat, gamma } = useSettings();
  const scenario = useMemo(() => withHours(input), [input]);
  const { hours, years } = scenario;
  const weeks = useMemo(() => weeksOf(hours), [hours]);
  const figures = figuresJob.useStore(({ shown }) => (shown?.input.plan === input.plan ? shown.result : undefined));
  const { series, tightestWeek } = result;
  const { year } = years[input.t];
  const week = chosenWeek !== undefined && chosenWeek <= weeks.length ? chosenWeek - 1 : tightestWeek;
  const weekWords = (steps: number[], index: number): string =>
    `${index + 1}, from ${hours.times[steps[0]].slice(0, 10)}${index === tightestWeek ? ' (tightest)' : ''}`;
  const flatOut = balanceIn(input) === 'year' ? ` ${FLAT_OUT_LEAD}` : '';
  return (
    <Caption value={`${describeCase({ input, plan: input.plan }, gamma)}${flatOut}`}>
      <div className="toolbar no-report">
        <Select
          label="Year"
          value={String(years.some((one) => one.year === hoursYear) ? hoursYear : year)}
          options={years.map((one) => [String(one.year), String(one.year)])}
          onChange={(value) => work.change({ hoursYear: Number(value) })}
        />
        <Select
          label="Week"
          value={String(week + 1)}
          options={weeks.map((steps, index) => [String(index + 1), weekWords(steps, index)])}
          onChange={(value) => work.change({ week: Number(value) })}
        />
        <button type="button" onClick={() => work.change({ week: undefined })}>
          Tightest week
        </button>
        <CsvButton input={input} year={year} />
      </div>
      <Results stale={stale}>
        <WeekCharts scenario={scenario} series={series} steps={weeks[week]} when={`week ${week + 1} of ${year}`} />
      </Results>
      <div className="toolbar no-report">
        <Segmented
          label="Map of"
          value={heat}
          options={optionsOf(HEATS)}
          onChange={(value) => work.change({ heat: value })}
        />
        <p className="hint">Click a day to see its week above.</p>
      </div>
      <Results stale={stale}>
        <YearHeatMap scenario={scenario} series={series} year={year} heat={heat} />
        <DurationCurve scenario={scenario} series={series} year={year} />
        {figures && <HorizonFigures scenario={scenario} years={figures} />}
      </Results>
    </Caption>
  );
}

interface Props {
  loaded: BalancedScenario;
  solved?: SolvedCase;
  /** Whether `solved` answers older settings. */
  stale: boolean;
}

export function HoursTab({ loaded, solved, stale }: Props): ReactElement {
  const { hoursYear } = useSettings();
  const input = hoursInput(solved);
  const years = input?.loaded.value.scenario.years ?? [];
  const chosen = years.findIndex(({ year }) => year === hoursYear);
  const view = useJob(yearJob, input && { ...input, t: chosen >= 0 ? chosen : years.length - 1 });
  if (!hoursOf(loaded)) {
    const open = (
      <button type="button" onClick={() => source.choose('island-hourly')}>
        Open the hourly island
      </button>
    );
    return (
      <Callout title="This scenario has no hours." actions={open}>
        It is balanced by the year, which cannot see the night. Drop in a table of hourly demand and weather to plan for
        every hour, with storage.
      </Callout>
    );
  }
  return (
    <>
      <p className="lead">
        {balanceIn({ loaded }) === 'year'
          ? FLAT_OUT_LEAD
          : 'How the plan serves each hour, at the demand that it covers.'}{' '}
        The tightest week has the most unserved energy or, if none has any, the hour with the least power to spare.
      </p>
      {view.shown?.input.loaded.data === loaded.data && (
        <Views shown={view.shown} stale={stale || view.stale || !input} />
      )}
      <JobStatus job={yearJob} words="Running the year's hours">
        {!input && 'Waiting for a whole-unit plan.'}
      </JobStatus>
    </>
  );
}

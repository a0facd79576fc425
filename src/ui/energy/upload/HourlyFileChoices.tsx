import { range } from 'd3-array';
import type { ReactElement } from 'react';
import type { HoursChoices } from '../../../energy/read';
import { describeStep, type HourlyColumn, type HourlyFileSurvey } from '../../../energy/read/hours/survey';
import { DEMAND } from '../../../energy/schema/hours';
import { DATE_ORDERS } from '../../../tables/overrides';
import { LOCAL } from '../../../tables/timed/clock';
import { offsetName } from '../../../tables/timed/zones';
import { IGNORE } from '../../../tables/unit-headings';
import { type Options, Select } from '../../controls/choices';
import { NumberField } from '../../controls/NumberField';
import { GuessSelect } from '../../controls/TableCorrections';
import { count, list, shortNumber } from '../../format';

const STAMPS: Options<string> = [
  ['start', 'The start of a step'],
  ['end', 'The end of a step'],
];

const ZONES: Options<string> = [
  [LOCAL, 'Local, never changing'],
  ...[
    ...range(-12, 15).map((hours) => offsetName(60 * hours)),
    ...Intl.supportedValuesOf('timeZone').filter((name) => name !== 'UTC'),
  ].map((name) => [name, name] as const),
];

const ORDERS: Options<string> = DATE_ORDERS.map((order) => [order, order.replace('-', ' ')]);

interface Props {
  /** The file's name, and its survey unless it could not be read. */
  file: string;
  found?: HourlyFileSurvey;
  /** The profiles that technologies ask for. */
  wanted: string[];
  value: HoursChoices;
  onChange: (value: HoursChoices) => void;
}

function ColumnChoice({ file, column, wanted, value, onChange }: Props & { column: HourlyColumn }): ReactElement {
  const { series = [], shifts = [] } = value;
  const { heading, name, values, first, last } = column;
  const others = series.filter((one) => one.file !== file || one.source !== heading);
  const taken = series.find((one) => !others.includes(one))?.name ?? name.value;
  const profiles = new Set([...wanted, taken, 'solar', 'wind', 'hydro', heading]);
  const options: Options<string> = [
    [DEMAND, 'Demand'],
    ...[...profiles].filter((one) => one !== DEMAND && one !== IGNORE).map((one) => [one, `Profile: ${one}`] as const),
    [IGNORE, 'Leave it out'],
  ];
  const otherShifts = shifts.filter((shift) => shift.series !== taken);
  return (
    <div className="stack">
      <Select
        label={heading}
        value={taken}
        options={options}
        hint={`Because ${name.evidence}. ${count(values, 'value')}: first ${shortNumber(first)}, last ${shortNumber(last)}.`}
        onChange={(chosen) =>
          onChange({ ...value, series: [...others, { file, source: heading, name: chosen }], shifts: otherShifts })
        }
      />
      {taken !== IGNORE && (
        <NumberField
          label={`Shift ${taken}`}
          unit="h"
          whole
          min={-24}
          max={24}
          value={shifts.find((shift) => shift.series === taken)?.hours ?? 0}
          onChange={(hours) => onChange({ ...value, shifts: [...otherShifts, { series: taken, hours }] })}
        />
      )}
    </div>
  );
}

function describeTimes({ timeHeadings, stepMinutes, stamps, zone, columns }: HourlyFileSurvey): string {
  const headings = list(timeHeadings.value.map((heading) => (heading ? `"${heading}"` : 'a column with no heading')));
  return `Steps of ${describeStep(stepMinutes)}, from ${columns[0].from} to ${columns[0].to} by ${headings}. A time marks the ${stamps.value} of its step, because ${stamps.evidence}. The clock is ${zone.value}, because ${zone.evidence}.`;
}

/** What one hourly file was taken for, with a way to overrule each guess. */
export function HourlyFileChoices(props: Props): ReactElement {
  const { file, found, value, onChange } = props;
  const { clocks = [] } = value;
  const clock = clocks.find((one) => one.file === file) ?? { file };
  const clockField = (
    label: string,
    field: 'stamps' | 'zone' | 'dateOrder',
    options: Options<string>,
    guess?: string,
  ): ReactElement => (
    <GuessSelect
      label={label}
      options={options}
      guess={guess}
      value={clock[field]}
      onChange={(chosen) =>
        onChange({ ...value, clocks: [...clocks.filter((one) => one !== clock), { ...clock, [field]: chosen }] })
      }
    />
  );
  return (
    <fieldset className="file-choices">
      <legend>{file}</legend>
      {found && <p className="hint across">{describeTimes(found)}</p>}
      {clockField('Time zone', 'zone', ZONES, found?.zone.value)}
      {clockField('Times mark', 'stamps', STAMPS, found?.stamps.value)}
      {(!found || found.dateOrder) && clockField('Date order', 'dateOrder', ORDERS, found?.dateOrder)}
      {found?.columns.map((column, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two columns may share a heading, and they never change places
        <ColumnChoice key={at} column={column} {...props} />
      ))}
    </fieldset>
  );
}

import { range } from 'd3-array';
import { randomInt, randomLcg } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { noteText, refusal, textFile, workbookFile } from '../../tables/files.testing';
import { checkScenario, readScenario, readWeather, scenarioZip, surveyHours } from '.';
import { filesOf, readSmall } from './read.testing';

const HOUR = 3_600_000;
const iso = (ms) => new Date(ms).toISOString().slice(0, 16).replace('T', ' ');
const hoursFrom = (start, count, step = 1) => range(count).map((at) => Date.parse(`${start}Z`) + at * step * HOUR);
const hourOf = (ms) => new Date(ms).getUTCHours();
const sun = (hour) => Math.max(0, 6 - Math.abs(hour - 11.5)) / 8;
const DAY = hoursFrom('2023-06-01T00:00', 24);

const table = (name, header, times, cells) =>
  textFile(name, header, ...times.map((ms, at) => `${iso(ms)},${cells(ms, at)}`));
const plain = (times = DAY, cells = (ms, at) => `${100 + at},${sun(hourOf(ms))}`) =>
  table('hours.csv', 'time,demand,solar', times, cells);

const PLANT =
  'technology,lifetime_years,capital_cost_usd_per_kw,fixed_om_usd_per_kw_year,capacity_factor,availability,profile,storage_hours,round_trip_efficiency,heat_rate_mmbtu_per_mwh';
const [GAS, SOLAR, BATTERY] = [
  'Gas,20,900,20,,0.9,,,,7',
  'Panels,20,900,20,,,Solar,,,',
  'Battery,20,900,20,,,,4,0.85,',
];
const read = (files, plant = [GAS, SOLAR, BATTERY], hours = {}) =>
  readScenario(
    [...filesOf({ technologies: [PLANT, ...plant], years: ['year,demand_mwh', '2030,1000000'] }), ...files],
    undefined,
    { hours },
  );
const hoursOf = async (files, choices) => {
  const { hours, problems } = await surveyHours(files, undefined, { hours: choices });
  expect(problems).toEqual([]);
  return hours;
};

describe('technologies with hours', () => {
  test('a blank capacity factor is the availability, the mean of the profile, or 0', async () => {
    const { scenario } = await read([plain()]);
    expect(scenario.technologies.map((one) => one.capacityFactor)).toEqual([0.9, 36 / 8 / 24, 0]);
    expect([...scenario.hours.profiles.keys()]).toEqual([scenario.technologies[1].profile]);
  });

  test.each([
    ['Gas,20,900,20,,,solar,,,7', /burns fuel/],
    ['Panels,20,900,20,,,soler,,,', /Did you mean "solar"/],
    ['Battery,20,900,20,,,,4,,', /half a store: it has no round_trip_efficiency/],
    ['Battery,20,900,20,,,,0,0.8,', /half a store: it has no storage_hours/],
  ])('%s is refused', async (row, message) => expect(await refusal(() => read([plain()], [row]))).toMatch(message));

  test('a profile in MW needs a capacity factor, and one scaled past its capacity is warned of', async () => {
    const inMw = plain(DAY, (ms) => `1,${500 * sun(hourOf(ms))}`);
    expect(await refusal(() => read([inMw]))).toMatch(/not a share of capacity/);
    expect(noteText(await read([inMw], ['Panels,20,900,20,0.4,,solar,,,']))).toMatch(/passes 110%/);
    expect(noteText(await read([inMw], ['Panels,20,900,20,0.25,,solar,,,']))).not.toMatch(/passes 110%/);
  });

  test('without hours, a capacity factor is needed and a store does nothing', async () => {
    expect(await refusal(() => read([]))).toMatch(/Gas has no capacity_factor/);
    const notes = noteText(await read([], ['Gas,20,900,20,0.5,,,,,', BATTERY]));
    expect(notes).toMatch(/a store does nothing/);
    expect(notes).not.toMatch(/look like storage/);
  });

  test('a thirteenth kind of store is refused', async () => {
    const stores = range(13).map((at) => `Store ${at},20,900,20,,,,${at + 1},0.8,`);
    expect(await refusal(() => read([plain()], stores))).toMatch(/13 kinds of store/);
  });

  test('stored tables and their zip give the same scenario, and one series replaces only itself', async () => {
    const { scenario, tables } = await read([plain()]);
    expect(checkScenario(JSON.parse(JSON.stringify(tables))).scenario).toEqual(scenario);
    expect((await readScenario([{ name: 'a.zip', bytes: scenarioZip(tables) }])).scenario).toEqual(scenario);
    const { hours } = (await readScenario([table('load.csv', 'time,MW', DAY, () => 7)], tables)).scenario;
    expect(hours).toEqual({ ...scenario.hours, demand: new Float64Array(24).fill(7) });
  });
});

test.each([
  ['"10,000"', 10_000],
  ['10.000', 10_000],
  ['"2500,5"', 2500.5],
  ['"12,500.5"', 12_500.5],
])('lost load of %s is %d, beside a rate with a decimal comma', async (cell, value) => {
  const { scenario, tables } = await readSmall({
    settings: ['setting,value', `lost_load_usd_per_mwh,${cell}`, 'discount_rate,"3,125%"'],
  });
  expect(scenario.settings).toMatchObject({ lostLoadUsdPerMwh: value, discountRate: 0.03125 });
  expect(checkScenario(tables).scenario.settings).toEqual(scenario.settings);
});

describe('times', () => {
  const TWO_DAYS = hoursFrom('2023-02-01T00:00', 48);
  const twelve = (ms) => `${hourOf(ms) % 12 || 12} ${hourOf(ms) < 12 ? 'a.m.' : 'p.m.'}`;
  const day = (ms) => new Date(ms).getUTCDate();
  test.each([
    ['time', (ms) => new Date(ms).toISOString()],
    ['', (ms) => `${iso(ms)}:00+01:00`],
    ['Timestamp (Hour Ending)', (ms) => `2/${day(ms + HOUR)}/2023 ${twelve(ms + HOUR)} PST`],
    ['Time (CET/CEST)', (ms) => [ms, ms + HOUR].map((end) => `0${day(end)}.02.2023 ${iso(end).slice(11)}`).join(' - ')],
    ['Date,Hour', (ms) => `${day(ms)}/2/2023,${hourOf(ms) + 1}`],
    ['Date,Time', (ms) => iso(ms).replace(' ', ',')],
    ['Year,Month,Day,Hour,Minute', (ms) => `2023,2,${day(ms)},${hourOf(ms)},30`],
    ['time', (ms) => ms / 86_400_000 + 25_569],
    ['timestamp', (ms) => ms / 1000],
  ])('under "%s" (%#)', async (header, write) => {
    const rows = TWO_DAYS.map((ms, at) => `${write(ms)},${at + 1}`);
    for (const listed of [rows, rows.toReversed()]) {
      const hours = await hoursOf([textFile('a.csv', `${header},Load (MW)`, ...listed)]);
      expect(hours.times).toEqual(TWO_DAYS.map(iso));
      expect([...hours.demand]).toEqual(range(1, 49));
    }
  });

  test.each(['-,-', 'local,MW', ',[MW]'])('under the units %s', async (units) => {
    const file = textFile('a.csv', 'A title', 'time,demand', units, ...DAY.map((ms) => `${iso(ms)},5`));
    expect((await hoursOf([file])).times).toEqual(DAY.map(iso));
  });

  test('in a workbook, under a row of units', async () => {
    const book = workbookFile('a.xlsx', {
      hours: [['time', 'demand'], ['', 'MW'], ...DAY.map((ms) => [new Date(ms), 5])],
    });
    expect((await hoursOf([book])).times).toEqual(DAY.map(iso));
  });

  test.each([
    ['Europe/Berlin', 1],
    ['America/Denver', -7],
    ['Australia/Sydney', 10],
  ])('a year on the clocks of %s comes back in standard time', async (timeZone, offset) => {
    const year = hoursFrom('2022-01-02T00:00', 8700);
    const clock = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
    const hours = await hoursOf([
      textFile('a.csv', 'time,demand', ...year.map((ms, at) => `${clock.format(ms - offset * HOUR)},${at + 1}`)),
    ]);
    expect(hours.times).toEqual(year.map(iso));
    expect([...hours.demand]).toEqual(range(1, 8701));
  });

  test('quarters are averaged, and the empty hour of a clock change is no gap', async () => {
    const quarters = hoursFrom('2022-03-27T00:00', 100, 0.25);
    const file = table('a.csv', 'Time (CET/CEST),Load forecast,Actual load', quarters, (_, at) =>
      at >> 2 === 2 ? ',' : `9,${at}`,
    );
    const hours = await hoursOf([file]);
    expect([...hours.demand]).toEqual(
      range(25)
        .filter((hour) => hour !== 2)
        .map((hour) => 4 * hour + 1.5),
    );
    expect(hours.profiles.size).toBe(0);
  });

  test('a year without its 29 February stays without it', async () => {
    const times = hoursFrom('2024-02-28T00:00', 72).filter((ms) => day(ms) !== 29);
    expect((await read([plain(times)])).scenario.hours.times).toEqual(times.map(iso));
  });
});

describe('a file for each series', () => {
  const demand = textFile(
    'grid.csv',
    'time,Demand',
    ...hoursFrom('2024-02-28T00:00', 72).map((ms) => `${iso(ms)} PST,50`),
  );
  const YEAR = hoursFrom('2019-01-01T00:00', 8760);

  test("other years join by the hour of the year, on demand's clock", async () => {
    const wind = textFile(
      'site.csv',
      '# Wind power at a made-up site',
      '# {"units": {"time": "UTC", "electricity": "kW"}}',
      'time,local_time,electricity',
      ...YEAR.map((ms, at) => `${iso(ms)},${iso(ms + HOUR)},${at}`),
    );
    const panels = textFile(
      'roof.csv',
      'Hourly PV output',
      'Tilt,10',
      'Month,Day,Hour,Wind Speed (m/s),DC Output (W),AC Output (W)',
      ...YEAR.map(
        (ms) => `${new Date(ms).getUTCMonth() + 1},${new Date(ms).getUTCDate()},${hourOf(ms)},3,9,${sun(hourOf(ms))}`,
      ),
    );
    const { profiles } = await hoursOf([demand, wind, panels]);
    expect([...profiles.keys()]).toEqual(['wind', 'solar']);
    // Midnight of 28 February in PST is 08:00 UTC on the year's 59th day.
    expect([0, 24, 48].map((hour) => profiles.get('wind')[hour])).toEqual([58 * 24 + 8, 58 * 24 + 8, 59 * 24 + 8]);
    expect([...profiles.get('solar')]).toEqual(range(72).map((hour) => sun(hour % 24)));
  });

  test('solar in UTC is warned of, and the suggested shift mends it', async () => {
    const files = [
      table('a.csv', 'time,load', DAY, () => 5),
      table('b.csv', 'time,x', DAY, (ms) => sun((hourOf(ms) + 16) % 24)),
    ];
    const series = [{ source: 'b.csv', name: 'solar' }];
    expect(noteText(await read(files, [SOLAR], { series }))).toMatch(/peaks near 20:00.*by -8 hours/);
    const mended = await read(files, [SOLAR], { series, shifts: [{ series: 'solar', hours: -8 }] });
    expect([...mended.scenario.hours.profiles.values()][0]).toEqual(Float64Array.from(range(24), sun));
    expect(noteText(mended)).not.toMatch(/peaks near/);
  });
});

test('any short gap in a straight line is filled exactly, and any long one is refused', async () => {
  const draw = randomInt.source(randomLcg(0.11));
  for (let trial = 0; trial < 40; trial++) {
    const [from, length, dropsRows] = [draw(1, 30)(), draw(1, 13)(), draw(2)()];
    const isGone = (at) => at >= from && at < from + length;
    const rows = hoursFrom('2023-06-01T00:00', 48).flatMap((ms, at) =>
      isGone(at) && dropsRows ? [] : `${iso(ms)},${isGone(at) ? 'NA' : 10 + at}`,
    );
    const reading = () => read([textFile('a.csv', 'time,demand', ...rows)], [GAS]);
    if (length > 6) expect(await refusal(reading)).toContain(`no values for ${length} hours`);
    else {
      const result = await reading();
      expect([...result.scenario.hours.demand]).toEqual(range(10, 58));
      expect(noteText(result)).toContain(`over ${length} missing hour`);
    }
  }
});

test.each([
  [plain(DAY, (_, at) => `${at === 3 ? -5 : 5},1`), /row 5, column demand: -5 is negative/],
  [plain(DAY, () => '5,0'), /Solar is zero throughout/],
  [plain(DAY, (_, at) => `${at === 3 ? 'five' : 5},1`), /row 5, column demand: "five" is not a number/],
  [plain([...DAY, DAY[23]]), /row 26: 2023-06-01 23:00 is given twice/],
  [plain(DAY.slice(0, 12)), /only 12 hours/],
  [plain([...DAY, DAY[0] + 50_000 * HOUR]), /limit of 43,848 hours/],
  [table('a.csv', `time,${range(51).map((at) => `s${at}`)}`, DAY, () => range(51)), /51 series/],
  [table('a.csv', 'time,solar', DAY, () => 1), /None of the series is demand/],
])('a bad table is refused (%#)', async (file, message) => expect(await refusal(() => read([file]))).toMatch(message));

test('other weather is taken as written, must be whole, and is doubted in another unit', async () => {
  const { hours } = (await read([plain()])).scenario;
  const other = await readWeather(
    [table('2021.csv', 'time,demand,solar', DAY, (ms) => `0.1,${sun(hourOf(ms))}`)],
    hours,
  );
  expect(other.weathers).toMatchObject([{ name: '2021', hours: { demand: new Float64Array(24).fill(0.1) } }]);
  expect(noteText(other)).toMatch(/mean of demand is 0.0009 times/);
  expect(await refusal(() => readWeather([table('a.csv', 'time,demand', DAY, () => 1)], hours))).toMatch(/lacks Solar/);
});

import { max, mean } from 'd3-array';
import { type Entry, knownName } from '../../tables/entry';
import { NameIndex } from '../../tables/names';
import { type Hours, isStore, type Technology } from '../scenario';
import { MAX_STORE_KINDS } from '../schema/hours';
import type { Context } from './remarks';

/** Output may pass a plant's rating a little, as that of panels does on a cold, clear day. */
const HIGHEST_LIKELY_OUTPUT = 1.1;

const burnsFuel = ({ heatRateMmbtuPerMwh }: Technology): boolean => heatRateMmbtuPerMwh > 0;

function asStore(technology: Technology, entry: Entry, { hours, problems, remarks }: Context): Technology {
  const { name, profile, capacityFactor, years } = technology;
  for (const column of ['storage_hours', 'round_trip_efficiency']) {
    if ((entry.number(column) ?? 0) !== 0) continue;
    const cure = 'A store needs both storage_hours and round_trip_efficiency above 0. For other plant, empty both.';
    problems.add(entry.problem(column, `${name} is half a store: it has no ${column}.`, cure));
  }
  if (profile !== '') {
    const cure = 'Give the plant and its store a row each.';
    problems.add(entry.problem('profile', `${name} is a store and has a profile.`, cure));
  }
  if (!hours) remarks.add('warning', 'Without a table of hours, a store does nothing. Add one to use', name);
  if (capacityFactor > 0) remarks.add('info', 'A store generates nothing, so capacity_factor is not used for', name);
  if (technology.availability < 1) remarks.add('warning', 'availability is not used for a store, such as', name);
  if (burnsFuel(technology)) remarks.add('warning', 'A store burns no fuel, so the heat rate is not used for', name);
  if (years.some((year) => year.variableOmUsdPerMwh !== 0))
    remarks.add('warning', 'A store generates nothing, so variable O&M is not used for', name);
  return { ...technology, capacityFactor: 0 };
}

function asWeatherPlant(technology: Technology, entry: Entry, hours: Hours, context: Context): Technology {
  const { problems, remarks } = context;
  const { name } = technology;
  if (burnsFuel(technology)) {
    const cure = 'Empty its profile, and limit it with availability and capacity_factor.';
    problems.add(entry.problem('profile', `${name} burns fuel, so it cannot follow a profile.`, cure));
  }
  const among = `the profiles of the hours${hours.profiles.size === 0 ? ', which have none' : ''}`;
  const profile = knownName(entry, 'profile', new NameIndex([...hours.profiles.keys()]), among, problems) ?? '';
  const series = hours.profiles.get(profile);
  if (!series) return technology;

  const [average = 0, peak = 0] = [mean(series), max(series)];
  const given = entry.number('capacity_factor');
  const capacityFactor = given ?? average;
  // A series in MW that is taken for shares would peak at many times the plant's capacity.
  if (given === undefined && (average > 1 || peak > 2)) {
    const cause = `${name} has no capacity_factor, and its profile ${profile} is not a share of capacity: it reaches ${peak}.`;
    problems.add(
      entry.problem('capacity_factor', cause, 'Give capacity_factor, or divide the series by the capacity.'),
    );
  } else if ((capacityFactor * peak) / average > HIGHEST_LIKELY_OUTPUT) {
    const text = 'Scaled to its capacity factor, the profile passes 110% of capacity in some hours. Check both for';
    remarks.add('warning', text, name);
  }
  if (technology.availability < 1) remarks.add('warning', 'The profile takes the place of availability for', name);
  return { ...technology, profile, capacityFactor };
}

function asDispatchable(technology: Technology, entry: Entry, { remarks }: Context): Technology {
  const { name, availability } = technology;
  const capacityFactor = entry.number('capacity_factor') ?? availability;
  if (capacityFactor > availability)
    remarks.add('info', 'availability is below capacity_factor, and so limits the yearly output too, for', name);
  return { ...technology, capacityFactor };
}

function asYearlyPlant(technology: Technology, entry: Entry, { problems, remarks }: Context): Technology {
  const { name, profile, availability } = technology;
  if (entry.value('capacity_factor') === undefined)
    problems.add(
      entry.problem('capacity_factor', `${name} has no capacity_factor.`, 'Fill it in, or add a table of hours.'),
    );
  if (profile !== '' || availability < 1)
    remarks.add('warning', 'Without a table of hours, profile and availability are not used. Add one for', name);
  return technology;
}

/** Settles how a technology runs: as a store, with the weather, or at will. That decides a blank capacity factor. */
export function withOperation(technology: Technology, entry: Entry, context: Context): Technology {
  if (technology.storageHours || technology.roundTripEfficiency) return asStore(technology, entry, context);
  // A spreadsheet often has zeros in the storage columns of all other plant.
  const plant = { ...technology, storageHours: null, roundTripEfficiency: null };
  if (!context.hours) return asYearlyPlant(plant, entry, context);
  if (plant.profile === '') return asDispatchable(plant, entry, context);
  return asWeatherPlant(plant, entry, context.hours, context);
}

export function checkStoreKinds(file: string, technologies: Technology[], { hours, problems }: Context): void {
  const kinds = new Set(technologies.filter(isStore).map((one) => `${one.storageHours} ${one.roundTripEfficiency}`));
  if (!hours || kinds.size <= MAX_STORE_KINDS) return;
  problems.add({
    file,
    cause: `It has ${kinds.size} kinds of store, and the limit is ${MAX_STORE_KINDS}.`,
    cure: 'Give similar stores the same storage_hours and round_trip_efficiency: they then count as one kind.',
  });
}

import type { z } from 'zod';
import type { Work } from '../state/work';

/** What a workspace puts in its address. None of it is the user's data. */
export interface Linked<Settings> {
  examples: Record<string, string>;
  /** What a link with settings but no example opens for a reader who has no work yet. Links in use rely on it. */
  impliedExample: string;
  schema: z.ZodType<Settings> & { shape: Record<string, z.ZodType> };
  keys: (keyof Settings & string)[];
}

export function writeLink<Settings>(
  { source, settings }: Work<unknown, Settings>,
  { examples, keys }: Linked<Settings>,
): string {
  const query = new URLSearchParams(Object.hasOwn(examples, source) ? { example: source } : {});
  for (const key of keys) if (settings[key] !== undefined) query.set(key, String(settings[key]));
  return query.toString().replaceAll('%2C', ',');
}

/** The work as a link sets it. A linked setting that is missing or makes no sense takes its default. */
export function readLink<Data, Settings>(
  text: string,
  work: Work<Data, Settings>,
  { examples, schema, keys }: Linked<Settings>,
): Work<Data, Settings> {
  const query = new URLSearchParams(text);
  if (query.size === 0) return work;
  const settings = { ...work.settings };
  const defaults = schema.parse({});
  for (const key of keys) {
    const raw = query.get(key);
    const numbers = raw ? raw.split(',').map(Number) : [];
    const flags = [true, false].filter((flag) => raw === String(flag));
    const readings = raw === null ? [] : [raw, ...flags, ...(numbers.length === 1 ? numbers : []), numbers];
    settings[key] = (readings.find((reading) => schema.shape[key].safeParse(reading).success) ??
      defaults[key]) as never;
  }
  const example = query.get('example') ?? '';
  return { ...work, source: Object.hasOwn(examples, example) ? example : work.source, settings };
}

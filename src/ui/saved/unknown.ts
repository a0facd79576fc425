import { z } from 'zod';

/** The `params` of a refinement that fails for a name which a later release may have added, and not for damage. */
export const UNKNOWN_NAME = { unknownName: true };

const LEAVES = [z.ZodString, z.ZodNumber, z.ZodBoolean, z.ZodCustom];

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];

/** The fields and choices of `value`, at any depth, that `schema` has no place for. Parsing would drop the fields. */
function* unknownIn(schema: z.core.$ZodType, value: unknown, path: string[]): Generator<string> {
  if (value === undefined || LEAVES.some((leaf) => schema instanceof leaf)) return;
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodNullable) {
    yield* unknownIn(schema.unwrap(), value, path);
  } else if (schema instanceof z.ZodEnum) {
    if (typeof value === 'string' && !schema.options.includes(value)) yield path.join('.');
  } else if (schema instanceof z.ZodArray || schema instanceof z.ZodRecord) {
    const inner = schema instanceof z.ZodArray ? schema.element : schema.valueType;
    for (const [key, part] of entriesOf(value)) yield* unknownIn(inner, part, [...path, key]);
  } else if (schema instanceof z.ZodObject) {
    for (const [key, part] of entriesOf(value)) {
      if (Object.hasOwn(schema.shape, key)) yield* unknownIn(schema.shape[key], part, [...path, key]);
      else if (part !== undefined) yield [...path, key].join('.');
    }
  } else {
    throw new Error(`Saved work cannot be searched for unknown parts within a ${schema._zod.def.type}.`);
  }
}

/** The paths, such as `energy.settings.tab`, of all in `value` that this release does not understand. */
export function unknownParts(schema: z.ZodType, value: unknown): string[] {
  const issues = schema.safeParse(value).error?.issues ?? [];
  const names = issues.filter((issue) => issue.code === 'custom' && issue.params?.unknownName);
  return [...unknownIn(schema, value, []), ...names.map(({ path }) => path.join('.'))];
}

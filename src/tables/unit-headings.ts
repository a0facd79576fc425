import type { ColumnSpec } from './column-spec';
import { factorBetween, parseUnit } from './dimensions';
import { HeadingMatcher, type Match } from './headings';
import { headingKey, nameKey } from './names';

/** The user's word on what a heading holds. */
export interface ColumnChoice {
  /** Without it, the choice holds in every file. */
  file?: string;
  heading: string;
  /** A standard name, or `IGNORE`. */
  column: string;
  unit?: string;
}

export const IGNORE = 'ignore';

type Quantity = Pick<Match, 'spec' | 'inverse'>;

function measures({ unit: standard }: ColumnSpec, unit: string): boolean {
  const [from, to] = [parseUnit(unit), parseUnit(standard ?? '')];
  return Boolean(from && to && factorBetween(from, to) !== undefined);
}

/** Each way to cut a heading in two between its words, the longest first part first. */
function cuts(heading: string): [string, string][] {
  const ends = [...heading.slice(0, 120).matchAll(/[\p{L}\p{N}]+/gu)].map((word) => word.index + word[0].length);
  const isOutsideBrackets = (end: number): boolean => !/[([][^)\]]*$/.test(heading.slice(0, end));
  return ends
    .filter(isOutsideBrackets)
    .reverse()
    .map((end) => [heading.slice(0, end), heading.slice(end).replace(/^[\s_,:;.-]+/, '')]);
}

/** What a column's quantity is called, without a unit. */
function stemsOf(spec: ColumnSpec): string[] {
  const { name, label, unit, aliases = [], synonyms = [] } = spec;
  const stem = unit ? cuts(name).find(([, rest]) => rest !== '' && measures(spec, rest))?.[0] : undefined;
  return [stem ?? name, label.replace(/ \([^(]*\)$/, ''), ...aliases, ...synonyms];
}

/** The unit in what follows a name. Words in brackets are taken for one even when they are not understood. */
function unitIn(rest: string): string | undefined {
  const bracketed = rest.match(/^[([]([^()[\]]*)[)\]]$/)?.[1];
  return bracketed ?? (parseUnit(rest) ? rest.replace(/^in /i, '') : undefined);
}

/** Also matches a quantity under another name or in another unit, such as "Load (TWh)", and obeys the user's choices. */
export class UnitHeadingMatcher extends HeadingMatcher {
  private readonly byStem = new Map<string, Quantity[]>();
  private readonly choices: Map<string, ColumnChoice>;

  constructor(specs: ColumnSpec[], choices: ColumnChoice[] = []) {
    super(specs);
    this.choices = new Map(choices.map((choice) => [nameKey(choice.heading), choice]));
    const add = (stem: string, quantity: Quantity): void => {
      this.byStem.set(headingKey(stem), [...(this.byStem.get(headingKey(stem)) ?? []), quantity]);
    };
    for (const spec of specs) {
      for (const stem of stemsOf(spec)) add(stem, { spec });
      for (const stem of spec.inverse?.names ?? []) add(stem, { spec, inverse: true });
    }
  }

  /** Of the columns that share a name, the unit tells which is meant. */
  private byName(heading: string): Match | undefined {
    for (const [stem, rest] of cuts(heading)) {
      const quantities = this.byStem.get(headingKey(stem));
      const unit = quantities && rest !== '' ? unitIn(rest) : undefined;
      if (!quantities || (rest !== '' && unit === undefined)) continue;
      const quantity = quantities.find(({ spec }) => unit && measures(spec, unit)) ?? quantities[0];
      const takesUnit = quantity.spec.type !== 'text' && quantity.spec.type !== 'flag';
      if (takesUnit || unit === undefined) return { ...quantity, heading, unit, loose: true };
    }
    return undefined;
  }

  private byChoice(heading: string, { column, unit }: ColumnChoice): Match | undefined {
    const spec = this.specs.find(({ name, inverse }) => name === column || inverse?.names.includes(column));
    if (!spec) return undefined;
    const written = cuts(heading).findLast(([, rest]) => parseUnit(rest)?.terms.length)?.[1];
    const own = written === undefined ? undefined : unitIn(written);
    return { spec, heading, unit: unit || own, inverse: spec.name !== column, loose: true, chosen: true };
  }

  override match(heading: string): Match | undefined {
    const choice = this.choices.get(nameKey(heading));
    if (choice) return this.byChoice(heading, choice);
    const [exact, named] = [super.match(heading), this.byName(heading)];
    if (!exact) return named;
    return named?.spec === exact.spec ? { ...exact, unit: named.unit } : exact;
  }

  override ignores(heading: string): boolean {
    return this.choices.get(nameKey(heading))?.column === IGNORE;
  }

  override near(heading: string): ColumnSpec[] {
    return this.choices.has(nameKey(heading)) ? [] : super.near(heading);
  }
}

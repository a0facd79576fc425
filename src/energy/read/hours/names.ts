import { greatest } from 'd3-array';
import { chosen, type Guess, guess } from '../../../tables/guess';
import { withoutFolder } from '../../../tables/input';
import { NameIndex } from '../../../tables/names';
import type { TimedTable } from '../../../tables/timed';
import { IGNORE } from '../../../tables/unit-headings';
import { quoted } from '../../../tables/wording';
import { DEMAND, TIME } from '../../schema/hours';

export const SOLAR = 'solar';

/** The usual series, each with the words that give it away. */
const TOPICS: [string, RegExp][] = [
  ['offshore_wind', /offshore/i],
  ['wind', /wind/i],
  [SOLAR, /solar|photovolt|pvwatts|(^|[^a-z])pv($|[^a-z])/i],
  ['hydro', /hydro(?!gen)|run.of.river/i],
  [DEMAND, /demand|(^|[^a-z])(load|last)($|[^a-z])|consumption|verbrauch|consommation/i],
];

export const topicOf = (text: string): string | undefined => TOPICS.find(([, words]) => words.test(text))?.[0];

/** Downloads carry these beside the series itself. */
const BESIDE = /forecast|day.ahead|speed|direction|temperature|irradia|albedo|price|(^|[^a-z])(dc|index|id)($|[^a-z])/i;

const OUTPUT = /electricity|output|power|generation|capacity.factor|^(p|cf|value|[kmg]wh?)$/i;

/** Whether a table's words say that it is of electricity. */
export const isOfPower = ({ table: { headings, file }, title }: Pick<TimedTable, 'table' | 'title'>): boolean =>
  [...headings, title, withoutFolder(file)].some((text) => topicOf(text) || OUTPUT.test(text));

export interface Naming {
  /** The sheet's name, or the file's without its folder and ending. */
  shortName: string;
  /** The profiles that technologies ask for. */
  wanted: string[];
  /** The user's names, by heading, and for the file's one series. */
  byHeading: (heading: string) => string | undefined;
  forFile?: string;
}

/** The one wanted profile that is of a topic, such as `pv` for solar, or else the topic's own name. */
function nameForTopic(topic: string, wanted: string[]): string {
  const alike = wanted.filter((name) => topicOf(name) === topic);
  return topic !== DEMAND && alike.length === 1 ? alike[0] : topic;
}

/** The column that a file of one series is about. */
function mainHeading(headings: string[]): string | undefined {
  const likely = headings.filter((heading) => !BESIDE.test(heading));
  const among = likely.length > 0 ? likely : headings;
  return greatest(among, (heading) => 2 * Number(Boolean(topicOf(heading))) + Number(OUTPUT.test(heading)));
}

function nameOfFile({ title }: TimedTable, heading: string, { shortName, wanted }: Naming): Guess<string> {
  const known = new NameIndex([DEMAND, ...wanted]);
  const clues = [
    [heading, 'of its heading'],
    [shortName, "of the file's name"],
    [title, 'of the text above the table'],
  ];
  for (const [text, evidence] of clues) {
    const name = known.find(text);
    if (name) return guess(name, evidence);
  }
  for (const [text, evidence] of clues) {
    const topic = topicOf(text);
    if (topic) return guess(nameForTopic(topic, wanted), evidence);
  }
  return guess(OUTPUT.test(heading) ? shortName : heading, 'nothing says what it is');
}

/** Stage 6: the series that each column of numbers is: `demand`, a profile, or `IGNORE`. No name is given twice. */
export function nameColumns(timed: TimedTable, naming: Naming): Guess<string>[] {
  const { wanted, byHeading, forFile } = naming;
  const headings = timed.columns.map(({ heading }) => heading);
  const known = new NameIndex([DEMAND, ...wanted]);
  const names: (Guess<string> | undefined)[] = headings.map((heading) => {
    const name = byHeading(heading);
    return name === undefined ? undefined : chosen(known.find(name) ?? name);
  });
  const isFree = (name: string): boolean => name !== TIME && !names.some((other) => other?.value === name);
  /** Offers each column that has no name yet the one that `suggest` finds. */
  function offer(suggest: (heading: string) => Guess<string> | undefined): void {
    for (const [at, heading] of headings.entries()) {
      const name = names[at] ? undefined : suggest(heading);
      if (name && (name.value === IGNORE || isFree(name.value))) names[at] = name;
    }
  }

  const main = mainHeading(headings);
  if (forFile)
    offer((heading) =>
      heading === main ? chosen(known.find(forFile) ?? forFile) : guess(IGNORE, 'the file is one series'),
    );
  offer((heading) => {
    const name = known.find(heading);
    return name === undefined ? undefined : guess(name, 'of its heading');
  });
  offer((heading) =>
    BESIDE.test(heading) && heading !== main ? guess(IGNORE, 'it is neither demand nor output') : undefined,
  );
  if (headings.filter((heading) => heading === main || !BESIDE.test(heading)).length === 1)
    offer((heading) => nameOfFile(timed, heading, naming));
  offer((heading) => {
    const topic = topicOf(heading);
    const isAlone =
      topic === DEMAND || headings.filter((other) => topicOf(other) === topic && !BESIDE.test(other)).length === 1;
    const isPlainName =
      topic !== DEMAND &&
      /^\w+$/.test(heading) &&
      nameForTopic(topic ?? '', wanted) === topic &&
      !wanted.includes(topic);
    return topic && isAlone && !isPlainName ? guess(nameForTopic(topic, wanted), 'of its heading') : undefined;
  });
  offer((heading) => guess(heading, 'of its heading'));
  return names.map((name, at) => name ?? guess(IGNORE, `another column is ${quoted(headings[at])} already`));
}

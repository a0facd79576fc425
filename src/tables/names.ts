import { closest, distance } from 'fastest-levenshtein';

/** A name as the user sees it, less the guards that keep a spreadsheet from treating it as a formula or a number. */
export function cleanName(cell: string): string {
  return cell
    .normalize('NFC')
    .replace(/[\u200B\uFEFF]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^'(?=[=+\-@])/, '')
    .replace(/^="(.+)"$/, '$1');
}

/** Equal for two spellings of one name that differ in case, width, spacing or a closing full stop. */
export const nameKey = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .replace(/\.$/, '');

/** Equal for `capital_cost_usd_per_kw` and "Capital cost ($/kW)". */
export const headingKey = (heading: string): string =>
  heading
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('$', 'usd')
    .replaceAll('/', 'per')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Whether two keys differ by no more than a slip of the hand. */
export function isNearMiss(a: string, b: string, mostEdits = 3): boolean {
  const length = Math.max(a.length, b.length);
  const allowed = length < 4 ? 0 : Math.min(mostEdits, Math.round(length / 4));
  if (Math.abs(a.length - b.length) > allowed) return false;
  const edits = distance(a, b);
  // Two swapped letters count as two edits.
  return edits <= allowed || (edits === 2 && allowed > 0 && [...a].sort().join() === [...b].sort().join());
}

/** Looks up names that a user has typed a second time. */
export class NameIndex {
  private readonly exact: Set<string>;
  private readonly byKey: Map<string, string>;

  constructor(names: string[]) {
    this.exact = new Set(names);
    this.byKey = new Map(names.toReversed().map((name) => [nameKey(name), name]));
  }

  /** The name itself if it is known, or else another spelling of it. */
  find(name: string): string | undefined {
    return this.exact.has(name) ? name : this.firstSpelling(name);
  }

  firstSpelling(name: string): string | undefined {
    return this.byKey.get(nameKey(name));
  }

  /** A question that offers the nearest name. */
  suggest(name: string): string {
    const nearest = this.byKey.get(closest(nameKey(name).slice(0, 100), [...this.byKey.keys()]));
    return nearest === undefined ? 'Check the name.' : `Did you mean "${nearest}"?`;
  }
}

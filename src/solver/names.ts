export type ModelFormat = 'lp' | 'mps';

const MAX_LENGTH = 200;

/**
 * Names that every LP and MPS reader takes: letters, digits and underscores, each one different.
 * Callers start a name with a word of their own, so that none reads as a number or a keyword.
 */
export function portableNames(names: string[]): string[] {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return names.map((name) => {
    const stem = name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/[^A-Za-z0-9]+/g, '_')
      .replace(/_$/, '')
      .slice(0, MAX_LENGTH);
    let unique = stem;
    while (taken.has(unique)) {
      const count = (repeats.get(stem) ?? 1) + 1;
      repeats.set(stem, count);
      unique = `${stem}_${count}`;
    }
    taken.add(unique);
    return unique;
  });
}

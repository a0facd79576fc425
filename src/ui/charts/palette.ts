/** Colours with a fixed meaning. The style sheet gives each a light and a dark value. */
export const COLOUR = {
  ink: 'var(--ink)',
  muted: 'var(--muted)',
  line: 'var(--line)',
  card: 'var(--card)',
  current: 'var(--current)',
  benchmark: 'var(--benchmark)',
  other: 'var(--purple)',
  good: 'var(--green)',
  quiet: 'var(--quiet)',
} as const;

/** From Paul Tol's and Okabe and Ito's sets, which survive colour blindness. None is the benchmark's vermilion. */
export const CATEGORIES = [
  '#4477aa',
  '#ddcc77',
  '#117733',
  '#cc6677',
  '#88ccee',
  '#aa4499',
  '#44aa99',
  '#999933',
  '#6f5fc6',
  '#e69f00',
  '#882255',
  '#a6761d',
];

export const category = (index: number): string => CATEGORIES[index % CATEGORIES.length];

/** In an order that keeps the first few thin lines apart. */
export const lineColour = (index: number): string => category([4, 9, 5, 6, 0, 7, 3, 8][index % 8]);

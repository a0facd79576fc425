/** A file as the user gave it: dropped, pasted or named on the command line. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** The last part of a path, with the separators of any system. */
export const withoutFolder = (path: string): string => path.replace(/^.*[/\\]/, '');

/** One thing wrong with the input. */
export interface Problem {
  /** The file or the setting. */
  file: string;
  /** Such as "row 12, column AAPL". */
  place?: string;
  cause: string;
  cure: string;
}

/** Something that the user should know about input that was accepted. */
export interface Note {
  level: 'info' | 'warning';
  text: string;
}

export const info = (text: string): Note => ({ level: 'info', text });

export const warning = (text: string): Note => ({ level: 'warning', text });

export function describeProblem({ file, place, cause, cure }: Problem): string {
  return `${place ? `${file}, ${place}` : file}: ${cause} ${cure}`;
}

/** Input that the user can mend. Anything else that is thrown is a fault of the program. */
export class InputError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[]) {
    const all = [problems].flat();
    super(all.map(describeProblem).join('\n'));
    this.name = 'InputError';
    this.problems = all;
  }
}

const MAX_LISTED = 50;

/** Gathers problems, so that the user hears of all of them at once. */
export class Problems {
  private readonly listed: Problem[] = [];
  private firstUnlisted?: Problem;

  /** Once this is true, looking for more problems is wasted work. */
  get full(): boolean {
    return this.firstUnlisted !== undefined;
  }

  add(problem: Problem): void {
    if (this.listed.length < MAX_LISTED) this.listed.push(problem);
    else this.firstUnlisted ??= problem;
  }

  /** Runs one step, and keeps its problems instead of stopping at them. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      return this.keep(error);
    }
  }

  /** Keeps the problems of an InputError, and throws anything else again. */
  keep(error: unknown): undefined {
    if (!(error instanceof InputError)) throw error;
    for (const problem of error.problems) this.add(problem);
  }

  all(): Problem[] {
    const rest = { cause: 'There are more problems than are listed here.', cure: 'Mend these to see the rest.' };
    return this.firstUnlisted ? [...this.listed, { file: this.firstUnlisted.file, ...rest }] : this.listed;
  }

  throwIfAny(): void {
    if (this.listed.length > 0) throw new InputError(this.all());
  }
}

/** Where a reader leaves what it finds. */
export interface Findings {
  problems: Problems;
  notes: Note[];
}

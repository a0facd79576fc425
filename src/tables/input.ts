/** A file as the user gave it: dropped, pasted or named on the command line. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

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

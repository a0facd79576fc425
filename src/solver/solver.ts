import loadHighs, { type Highs, type ModelData } from 'highs';
import { toModelData } from './model-data';
import { type ModelFormat, portableNames } from './names';
import type { Program } from './program';
import { Session, type SolverOptions } from './session';

const DEFAULTS: SolverOptions = {
  output_flag: false,
  // With its aggregator on, MIP presolve has called a plan 14% too dear "Optimal" with a zero gap.
  presolve_rule_off: 4096,
};

export interface OpenOptions {
  /** Treat whole-number columns as continuous. */
  relaxed?: boolean;
  options?: SolverOptions;
}

/** One instance of the HiGHS runtime. */
export class Solver {
  private constructor(private readonly highs: Highs) {}

  /** Node finds the wasm file by itself; a browser must be told its address. */
  static async load(wasmUrl?: string): Promise<Solver> {
    return new Solver(await loadHighs(wasmUrl ? { locateFile: () => wasmUrl } : {}));
  }

  get memoryBytes(): number {
    return this.highs.memoryBytes;
  }

  open(program: Program, { relaxed = false, options = {} }: OpenOptions = {}): Session {
    const model = this.highs.createModel();
    try {
      model.options.set({ ...DEFAULTS, ...options });
      model.passModel(toModelData(program, relaxed));
    } catch (error) {
      model.dispose();
      throw error;
    }
    return new Session(model);
  }

  /** Opens the text of an LP or MPS file. */
  read(text: string, format: ModelFormat): Session {
    const model = this.highs.createModel({ format, data: text });
    model.options.set(DEFAULTS);
    return new Session(model);
  }

  /** The text of an LP or MPS file that holds the program. */
  write(program: Program, format: ModelFormat): string {
    const data: ModelData = {
      ...toModelData(program, false),
      modelName: 'ballast',
      colNames: portableNames(program.columns.map((column) => column.name)),
      rowNames: portableNames(program.rows.map((row) => row.name)),
    };
    return this.highs.withModel(data, (model) =>
      format === 'lp' ? model.exportModel('lp') : new TextDecoder().decode(model.exportModel('mps')),
    );
  }
}

/** Runs `use` and disposes of the session, whatever happens. */
export function withSession<Result>(session: Session, use: (session: Session) => Result): Result {
  try {
    return use(session);
  } finally {
    session.dispose();
  }
}

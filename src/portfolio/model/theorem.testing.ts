import { atLeast, atMost, equalTo, Program, type Term } from '../../solver/program';
import type { Fit } from '../fit';
import type { Target } from '../problem';

/** Theorem 2.2 as printed, with its 13N + 4 columns: the oracle of the tests and the benchmark's baseline. */
export function printedTheorem({ estimates, mean }: Fit, { epsilon, minReturn }: Target): Program {
  const { marketMean: m, marketSd, beta } = estimates;
  const square = marketSd ** 2 + m ** 2;
  const program = new Program();
  const x = mean.map((_, i) => program.addColumn(`x ${i}`));
  const v = program.addColumn('v', { cost: 1, lower: -Infinity });
  program.addRow(
    'sum',
    x.map((column): Term => [column, 1]),
    equalTo(1),
  );

  /** The dual of one inner problem, whose right-hand sides are `first` xᵢ and `second` xᵢ. Returns its objective. */
  function dual(name: string, sign: 1 | -1, first: number, second: number): Term[] {
    const column = (): number => program.addColumn(name, sign > 0 ? {} : { lower: -Infinity, upper: 0 });
    const side = sign > 0 ? atLeast(0) : atMost(0);
    const p1 = column();
    const objective: Term[] = [[p1, epsilon]];
    mean.forEach((mu, i) => {
      const [p2, p3, p4, p5] = [column(), column(), column(), column()];
      // (1 / T) Σ r_mt r_it
      const cross = beta[i] * marketSd ** 2 + m * mu;
      objective.push([p2, mu], [p3, -mu], [p4, cross], [p5, -cross]);
      program.addRow(
        name,
        [
          [p2, 1],
          [p3, -1],
          [p4, m],
          [p5, -m],
          [x[i], -first],
        ],
        equalTo(0),
      );
      program.addRow(
        name,
        [
          [p2, m],
          [p3, -m],
          [p4, square],
          [p5, -square],
          [x[i], -second],
        ],
        equalTo(0),
      );
      program.addRow(
        name,
        [
          [p1, 1],
          [p2, -1],
          [p3, -1],
        ],
        side,
      );
      program.addRow(
        name,
        [
          [p1, 1],
          [p4, -1],
          [p5, -1],
        ],
        side,
      );
    });
    return objective;
  }

  program.addRow('beta above', [...dual('p', 1, 0, 1), [v, -1]], atMost(0));
  program.addRow('beta below', [...dual('k', 1, 0, -1), [v, -1]], atMost(0));
  program.addRow('return', dual('q', -1, 1, m), atLeast(minReturn));
  return program;
}

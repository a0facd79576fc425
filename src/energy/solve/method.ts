import type { EnergyModel } from '../model/model';
import type { Best } from './best';

/** A way to solve one scenario under any protection, which stays warm between solves. */
export interface Method {
  /** Offers a plan with fractions of units, if there is one. */
  preview(best: Best): void;
  /** Offers plans and bounds until they are close enough, time runs out, or it can do no more. */
  findPlan(best: Best): 'infeasible' | undefined;
  /** Everything that decides whether a plan exists, for the diagnosis. */
  rules(demandYears: boolean[]): EnergyModel;
  dispose(): void;
}

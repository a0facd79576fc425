import type { SearchListener, Status } from '../../solver/session';
import { type Solver, withSession } from '../../solver/solver';
import { scheduleOf } from '../model/schedule';
import type { Best } from './best';
import { planFixings } from './fixings';
import type { Relaxation } from './relaxation';

const POST_EVERY_S = 0.25;

/** Hands the whole MIP to HiGHS, with the best solution so far as its start. */
export function searchWithHighs(solver: Solver, relaxation: Relaxation, best: Best, start?: Float64Array): Status {
  const { model } = relaxation;
  const { clock, gap } = best.goal;
  let postedS = clock.elapsedS;
  const listener: SearchListener = {
    onSolution: (values) => best.offer(scheduleOf(model, values, true)),
    onBound(bound) {
      if (best.prove(bound * model.scale.usd) && clock.elapsedS > postedS + POST_EVERY_S) {
        postedS = clock.elapsedS;
        best.post();
      }
      return best.closeEnough;
    },
  };
  return withSession(solver.open(model.program, { options: { mip_rel_gap: gap, mip_abs_gap: 0 } }), (session) => {
    const status = session.search(clock.leftS, listener, start);
    if (status === 'optimal' || status === 'stopped') best.prove(session.bound() * model.scale.usd);
    if (!session.hasSolution()) return status;
    // HiGHS takes 0.999999 for a whole unit. With the units exact, one more LP settles everything else.
    const found = scheduleOf(model, session.solution().values, true);
    const exact = relaxation.solve(clock, planFixings(model, found));
    best.offer(exact.status === 'optimal' ? scheduleOf(model, exact.values, true) : found);
    return status;
  });
}

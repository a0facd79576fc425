// The checker works out emissions by itself. It must import nothing from ../model.
import { sum } from 'd3-array';
import type { Schedule } from '../plan';
import type { Scenario } from '../scenario';

/** What the plant and the imports emit in each year. */
export function co2TonnesOf({ technologies, years }: Scenario, schedule: Schedule): number[] {
  return years.map(({ importCo2TonnesPerMwh }, t) => {
    const ownKg = sum(technologies, ({ heatRateMmbtuPerMwh, co2KgPerMmbtu }, i) => {
      const fuelMmbtu = schedule.technologies[i].generationMwh[t] * heatRateMmbtuPerMwh;
      return fuelMmbtu * co2KgPerMmbtu;
    });
    return ownKg / 1000 + schedule.importsMwh[t] * importCo2TonnesPerMwh;
  });
}

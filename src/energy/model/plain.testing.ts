import { range, sum } from 'd3-array';
import { atLeast, atMost, equalTo, Program, type Term } from '../../solver/program';
import type { Protection } from '../protection';
import type { Scenario, Technology } from '../scenario';
import type { UncertainCost } from '../schema/costs';

/** The M of (3.25) where step 2 is blank or huge. */
const BIG_GW = 50;

/** A limit in GW. HiGHS does not finish with whole numbers under a huge one, so that counts as none. */
const gwOf = (limitMw: number | null): number => (limitMw === null || limitMw > 1e9 ? Infinity : limitMw / 1000);

/**
 * (RE_RP) written out plainly, with a column for each symbol and a row for each index: nothing pooled, left out or
 * tightened. In GW, TWh and millions of dollars. The tests and the benchmark hold the real model against it.
 */
export function plainProgram({ technologies, families, years, settings }: Scenario, protection: Protection): Program {
  const program = new Program();
  const { reserveMargin, discountRate, transmissionLoss } = settings;
  const presentValue = settings.costBasis === 'present-value';
  const weight = years.map((_, t) => (presentValue ? (1 + discountRate) ** -t : 1));
  const table = (options: (one: Technology, t: number) => object = () => ({})): number[][] =>
    technologies.map((one) => years.map((_, t) => program.addColumn('x', options(one, t))));
  const row = (terms: Term[], bounds: object): number => program.addRow('r', terms, bounds);
  const twhPerGw = (one: Technology): number => one.capacityFactor * 8.76 * (1 - transmissionLoss);
  const unitCost = (one: Technology, t: number): number => {
    const rate = one.costOfCapital ?? discountRate;
    const growth = (1 + rate) ** one.lifetimeYears;
    const factor = rate > 0 ? (rate * growth) / (growth - 1) : 1 / one.lifetimeYears;
    const paid = presentValue ? sum(weight.slice(t + one.leadTimeYears).slice(0, one.lifetimeYears)) : 1;
    return (one.unitSizeMw / 1000) * one.years[t].capitalCostUsdPerKw * factor * paid;
  };

  const N = table((one) => ({ integer: true, upper: one.existing ? 0 : Infinity }));
  const CAP = table((one) => ({ upper: gwOf(one.potentialMw) }));
  const [EG, CR] = [table(), table()];
  const B = table((one, t) => ({ upper: one.years[t].plannedRetirementsMw / 1000 }));
  const constant = program.addColumn('x', { lower: 1, upper: 1 });
  const Buy = years.map(() => program.addColumn('x'));
  const { budgets } = protection;
  const lambda = new Map(Object.entries(budgets).map(([kind, cost]) => [kind, program.addColumn('x', { cost })]));
  const charge = (kind: UncertainCost, column: number, price: number, deviation: number): void => {
    program.addCost(column, price);
    if (price * deviation === 0) return;
    const dual = [lambda.get(kind) as number, program.addColumn('x', { cost: 1 })].map((one): Term => [one, 1]);
    row([...dual, [column, -Math.abs(price * deviation)]], atLeast(0));
  };

  technologies.forEach((one, i) => {
    const each = (columns: number[], factor: number): Term[] => columns.map((column) => [column, factor]);
    row([...each(CR[i], 1), ...each(B[i], -1)], atMost(one.initialCapacityMw / 1000));
    one.years.forEach((year, t) => {
      const at = (columns: number[], s: number, factor: number): Term[] => (s >= 0 ? [[columns[s], factor]] : []);
      const [gw, lead] = [one.unitSizeMw / 1000, one.leadTimeYears];
      const units = [...at(N[i], t - lead, -gw), ...at(N[i], t - lead - one.lifetimeYears, gw)];
      const givenMw = (t === 0 ? one.initialCapacityMw : 0) + year.plannedAdditionsMw - year.plannedRetirementsMw;
      row([[CAP[i][t], 1], ...at(CAP[i], t - 1, -1), ...units, [CR[i][t], 1], [B[i][t], -1]], equalTo(givenMw / 1000));
      if (year.plannedRetirementsMw > 0)
        row([...each(B[i].slice(0, t + 1), 1), ...each(CR[i].slice(0, t), -1)], atMost(0));
      const leaving: Term[] = [
        [CR[i][t], 1],
        [B[i][t], -1],
        [constant, year.plannedRetirementsMw / 1000],
        ...at(N[i], t - lead - one.lifetimeYears, gw),
      ];
      for (const [column, size] of leaving) program.addCost(column, weight[t] * one.decommissioningCostUsdPerKw * size);
      charge('capital', N[i][t], unitCost(one, t), year.capitalCostDeviation);
      row([[EG[i][t], 1], ...at(CAP[i], t, -twhPerGw(one))], atMost(0));
      charge(
        'fuel',
        EG[i][t],
        weight[t] * one.heatRateMmbtuPerMwh * year.fuelPriceUsdPerMmbtu,
        year.fuelPriceDeviation,
      );
      charge('variableOm', EG[i][t], weight[t] * year.variableOmUsdPerMwh, year.variableOmDeviation);
      charge('fixedOm', CAP[i][t], weight[t] * year.fixedOmUsdPerKwYear, year.fixedOmDeviation);
    });
  });

  years.forEach((year, t) => {
    const over = (columns: number[][], factor: (one: Technology) => number, s = t): Term[] =>
      technologies.map((one, i) => [columns[i][s], factor(one)]);
    charge('imports', Buy[t], weight[t] * year.importPriceUsdPerMwh, year.importPriceDeviation);
    row([...over(EG, () => 1 + reserveMargin), ...over(CAP, (one) => -twhPerGw(one))], atMost(0));
    row(
      over(CAP, (one) => 1 - Number(one.renewable) - reserveMargin),
      atLeast(0),
    );
    const demandTwh = (year.demandMwh * (1 + Number(protection.demandYears[t]) * year.demandDeviation)) / 1e6;
    const credit = Math.max(0, ...technologies.map((one) => -one.years[t].variableOmUsdPerMwh));
    const X = program.addColumn('x', { cost: weight[t] * credit });
    row([...over(EG, () => 1), [Buy[t], 1], [X, -1]], equalTo(demandTwh));
    const less = (share: number): Term[] => [
      ...over(EG, () => -share),
      [Buy[t], settings.targetBasis === 'supply' ? -share : 0],
    ];
    const price = year.certificatePriceUsdPerMwh;
    const C: Term = [program.addColumn('x', price === null ? { upper: 0 } : { cost: weight[t] * price }), 1];
    if (price !== null) row([C, ...less(year.certificateMaxShare * year.renewableTarget)], atMost(0));
    row([...over(EG, (one) => Number(one.renewable)), C, ...less(year.renewableTarget)], atLeast(0));
    row([...over(EG, (one) => Number(one.clean)), ...less(year.cleanTarget)], atLeast(0));
    const megatonnes: Term[] = [
      ...over(EG, (one) => (one.co2KgPerMmbtu * one.heatRateMmbtuPerMwh) / 1000),
      [Buy[t], year.importCo2TonnesPerMwh],
    ];
    if (year.co2CapTonnes !== null) row(megatonnes, atMost(year.co2CapTonnes / 1e6));
    for (const [column, rate] of megatonnes) program.addCost(column, weight[t] * year.co2PriceUsdPerTonne * rate);
    row([...over(EG, () => -year.importMaxShare), [Buy[t], 1 - year.importMaxShare]], atMost(0));
    const { renewableMaxGrowth: growth, importMaxChange: change } = year;
    if (t > 0 && growth !== null) {
      const before = over(EG, (one) => -(1 + growth) * Number(one.renewable), t - 1);
      row([...over(EG, (one) => Number(one.renewable)), ...before], atMost(0));
    }
    if (t > 0 && change !== null) {
      const now: Term = [Buy[t], 1];
      row([now, [Buy[t - 1], -(1 + change)]], atMost(0));
      row([now, [Buy[t - 1], -(1 - change)]], atLeast(0));
    }
    for (const family of families) {
      const { minShare, minGenerationMwh, step1LimitMw, step2LimitMw, step2CostRatio } = family.years[t];
      const counts = (one: Technology): number => Number(one.renewable && one.family === family.name);
      if (minShare > 0) row([...over(EG, counts), ...less(minShare)], atLeast(0));
      if (minGenerationMwh > 0) row(over(EG, counts), atLeast(minGenerationMwh / 1e6));
      const members = range(technologies.length).filter((i) => technologies[i].family === family.name);
      const built = members.map((i): Term => [N[i][t], technologies[i].unitSizeMw / 1000]);
      if (gwOf(step2LimitMw) < Infinity) row(built, atMost(gwOf(step2LimitMw)));
      if (step1LimitMw === null) continue;
      const y = program.addColumn('x', { integer: true, upper: 1 });
      const unsurcharged = members.map((i): Term => {
        const part: Term = [program.addColumn('x', { cost: (step2CostRatio - 1) * unitCost(technologies[i], t) }), 1];
        row([part, [N[i][t], -1]], atMost(0));
        return [part[0], -technologies[i].unitSizeMw / 1000];
      });
      row([...built, ...unsurcharged, [y, step1LimitMw / 1000]], atMost(step1LimitMw / 1000));
      row([...unsurcharged, [y, gwOf(step2LimitMw) < Infinity ? gwOf(step2LimitMw) : BIG_GW]], atLeast(0));
    }
  });
  return program;
}

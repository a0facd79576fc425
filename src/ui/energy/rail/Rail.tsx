import { range } from 'd3-array';
import type { ReactElement } from 'react';
import { budgetMaxima } from '../../../energy/protection';
import { UNCERTAIN } from '../../../energy/schema/costs';
import { Check } from '../../controls/choices';
import { Folded, Section } from '../../controls/layout';
import { ModelExport } from '../../controls/ModelExport';
import { NumberField } from '../../controls/NumberField';
import { Slider } from '../../controls/Slider';
import { shortPercent, whole } from '../../format';
import { budgetedCosts, caseOf } from '../state/case';
import { setEffort } from '../state/effort';
import { exportModel } from '../state/jobs';
import type { LoadedScenario } from '../state/source';
import { FOLLOW_GAMMA, setGamma, useSettings, work } from '../state/work';
import { DataSection } from './DataSection';
import { Method } from './Method';

const GAMMA_STOPS = range(101).map((step) => step / 100);

function Controls({ loaded }: { loaded: LoadedScenario }): ReactElement {
  const settings = useSettings();
  const { scenario } = loaded.value;
  const input = caseOf(loaded, settings);
  const { budgets, demandYears } = input.protection;
  const maxima = budgetMaxima(scenario);
  const separate = Object.keys(FOLLOW_GAMMA).some((key) => settings[key as keyof typeof FOLLOW_GAMMA] !== undefined);
  const switchYear = (at: number, on: boolean): void =>
    work.change({
      demandYears: scenario.years.filter((_, t) => (t === at ? on : demandYears[t])).map(({ year }) => year),
    });
  return (
    <>
      <Section title="Protection">
        <Slider
          label="Protection, Γ"
          unit="%"
          min={0}
          max={1}
          stops={GAMMA_STOPS}
          format={shortPercent}
          value={settings.gamma / 100}
          onChange={(value) => setGamma(Number((100 * value).toPrecision(10)))}
        >
          {separate
            ? 'The separate budgets below are in force. Moving this sets them all again.'
            : 'The share of forecasts that may turn out at their worst at once. 0% trusts them all; 100% trusts none.'}
        </Slider>
      </Section>
      <Method input={input} />
      <Folded title={`Separate budgets: ${separate ? 'set by you' : 'following Γ'}`}>
        <p className="hint">
          How many yearly prices of each kind may be at their worst. O&M is operation and maintenance.
        </p>
        {budgetedCosts(scenario).map((cost) => (
          <Slider
            key={cost}
            label={`${UNCERTAIN[cost].label}, of ${whole(maxima[cost])}`}
            whole
            min={0}
            max={maxima[cost]}
            stops={range(maxima[cost] + 1)}
            format={whole}
            value={budgets[cost]}
            onChange={(value) => work.change({ [cost]: value })}
          />
        ))}
        <fieldset className="slot">
          <legend>Years that must cover high demand</legend>
          <div className="checks years">
            {scenario.years.map(({ year }, t) => (
              <Check key={year} checked={demandYears[t]} onChange={(on) => switchYear(t, on)}>
                {year}
              </Check>
            ))}
          </div>
        </fieldset>
      </Folded>
      <Folded title="Solver">
        <NumberField
          label="Accepted gap"
          unit="%"
          min={0}
          max={0.2}
          hint="Stop once the plan is proven this near the least cost."
          value={input.limits.gap}
          onChange={(gap) => setEffort(input.loaded.value.scenario, { gap })}
        />
        <NumberField
          label="Time limit"
          unit="s"
          min={1}
          max={3600}
          value={input.limits.timeLimitS}
          onChange={(timeLimitS) => setEffort(input.loaded.value.scenario, { timeLimitS })}
        />
        <ModelExport name="energy" write={(format) => exportModel(input, format)} />
      </Folded>
    </>
  );
}

export function Rail({ loaded }: { loaded?: LoadedScenario }): ReactElement {
  return (
    <>
      <DataSection />
      {loaded && <Controls loaded={loaded} />}
    </>
  );
}

import { max, min, range, ticks } from 'd3-array';
import { type ReactElement, useMemo } from 'react';
import type { Model } from '../../../portfolio/problem';
import { betaErrorOf, largestUsefulEpsilon, tidy } from '../../../portfolio/study/ranges';
import { optionsOf, Select } from '../../controls/choices';
import { FileDrop, FileSlot } from '../../controls/FileDrop';
import { Folded, Section } from '../../controls/layout';
import { ModelExport } from '../../controls/ModelExport';
import { NumberField } from '../../controls/NumberField';
import { Slider } from '../../controls/Slider';
import { ReadingProgress, SourcePicker } from '../../controls/SourcePicker';
import { fewDigits, shortNumber, shortPercent } from '../../format';
import { allocationInputOf, exportModel } from '../state/jobs';
import { attach, type LoadedData, source, upload } from '../state/source';
import { EXAMPLES, useSettings, work } from '../state/work';
import { HoldingsCorrections } from '../tabs/trades/HoldingsCorrections';
import { epsilonLabel, hasWorstCase, MODEL_NAMES, perPeriod } from '../words';
import { SuggestButton, useSuggestion } from './SuggestButton';

const MODEL_HINTS: Record<Model, string> = {
  robust: "The dissertation's model: the least worst-case market risk.",
  'total-risk': "Counts each asset's own risk too. At ε = 0 this is Markowitz's model.",
  'goldfarb-iyengar':
    'The least worst-case variance over confidence regions for each mean and beta. It uses the market alone, and no ε.',
  'min-variance': 'The least variance, with Ledoit-Wolf shrinkage. It needs a history, and has no ε.',
};

/** In thousandths of the range: fine near 0, where the portfolio changes most. */
const EPSILON_STOPS = [...range(0, 10, 0.5), ...range(10, 100), ...range(100, 1001, 10)];

export function ConfidenceField(): ReactElement {
  const { confidence } = useSettings();
  return (
    <NumberField
      label="Goldfarb-Iyengar confidence, ω"
      unit="%"
      min={0}
      max={0.9999}
      value={confidence}
      onChange={(value) => work.change({ confidence: value })}
    />
  );
}

function EpsilonSlider({ loaded }: { loaded: LoadedData }): ReactElement {
  const { epsilon } = useSettings();
  const { estimates, factors } = loaded.value.fit;
  const epsilons = useMemo(
    () => EPSILON_STOPS.map((stop) => tidy((stop * largestUsefulEpsilon(estimates)) / 1000)),
    [estimates],
  );
  const suggestion = useSuggestion(loaded);
  const mark =
    suggestion?.status === 'suggested'
      ? { value: suggestion.epsilon, label: `Suggested ${epsilonLabel(suggestion.epsilon)}` }
      : undefined;
  return (
    <>
      <Slider
        label="Estimation error, ε"
        min={0}
        max={100}
        stops={epsilons}
        format={shortNumber}
        mark={mark}
        value={epsilon}
        onChange={(value) => work.change({ epsilon: value })}
      >
        Guards against{' '}
        {factors ? 'errors in the loadings; on the market alone that would be' : 'errors in the betas that add up to'}{' '}
        <b>{fewDigits(betaErrorOf(estimates, epsilon))}</b>. A larger ε spreads the money over more assets.
      </Slider>
      <SuggestButton loaded={loaded} />
    </>
  );
}

function Protection({ loaded }: { loaded: LoadedData }): ReactElement {
  const { model } = useSettings();
  if (model === 'goldfarb-iyengar') return <ConfidenceField />;
  if (model === 'min-variance')
    return <p className="hint">Minimum variance has no ε to set or suggest. Its shrinkage comes from the data.</p>;
  return <EpsilonSlider loaded={loaded} />;
}

function Sliders({ loaded }: { loaded: LoadedData }): ReactElement {
  const { minReturn, model } = useSettings();
  const { estimates, mean } = loaded.value.fit;
  const returns = useMemo(() => {
    const room = estimates.marketSd / 50;
    return ticks(Math.min(0, (min(mean) ?? 0) - room), Math.max(0, max(mean) ?? 0) + room, 100);
  }, [mean, estimates]);
  return (
    <Section title="Protection and target">
      <Protection loaded={loaded} />
      <Slider
        label="Required return, w"
        unit="%"
        min={-1}
        max={1}
        stops={returns}
        format={shortPercent}
        value={minReturn}
        onChange={(value) => work.change({ minReturn: value })}
      >
        The mean return {perPeriod(loaded.value)} that must hold{' '}
        {hasWorstCase(model) ? 'even in the worst case' : 'as estimated'}.
      </Slider>
    </Section>
  );
}

function ModelAndLimits({ loaded }: { loaded: LoadedData }): ReactElement {
  const settings = useSettings();
  const { factorFile, limitsFile, holdingsFile } = loaded.data;
  const limit = (label: string, key: 'maxWeight' | 'maxTurnover', most: number, hint?: string): ReactElement => (
    <NumberField
      label={label}
      unit="%"
      placeholder="none"
      hint={hint}
      min={0}
      max={most}
      value={settings[key]}
      onChange={(value) => work.change({ [key]: value })}
      onClear={() => work.change({ [key]: undefined })}
    />
  );
  const limited = limitsFile || settings.maxWeight !== undefined || settings.maxTurnover !== undefined;
  return (
    <>
      <Folded title={`Model: ${MODEL_NAMES[settings.model]}${factorFile ? ', with factors' : ''}`}>
        <Select
          label="Model"
          value={settings.model}
          options={optionsOf(MODEL_NAMES)}
          hint={MODEL_HINTS[settings.model]}
          onChange={(model) => work.change({ model })}
        />
        <FileSlot
          label="Factors"
          hint="Kenneth French's 3 or 5 factor file as downloaded, or any table of factor returns."
          file={factorFile?.name}
          onFile={(file) => attach('factorFile', file)}
        />
        <ModelExport name="portfolio" write={(kind) => exportModel(allocationInputOf(loaded, settings), kind)} />
      </Folded>
      <Folded title={`Limits: ${limited ? 'on' : 'none'}`}>
        {limit('Largest weight', 'maxWeight', 1)}
        <FileSlot
          label="Asset and group bounds"
          hint="A table with the columns asset, group, min and max."
          file={limitsFile?.name}
          onFile={(file) => attach('limitsFile', file)}
        />
        {limitsFile && (
          <details className="corrections-fold">
            <summary>Reading options of the limits</summary>
            <HoldingsCorrections kind="limits" data={loaded.data} slot={loaded.source} />
          </details>
        )}
        <FileSlot
          label="Current holdings"
          hint="A table with the columns asset and shares or weight, and optionally price."
          file={holdingsFile?.name}
          onFile={(file) => attach('holdingsFile', file)}
        />
        {limit('Largest turnover', 'maxTurnover', 2, 'Bought plus sold, from the current holdings.')}
      </Folded>
    </>
  );
}

export function Rail({ loaded }: { loaded?: LoadedData }): ReactElement {
  return (
    <>
      <Section title="Data">
        <SourcePicker label="Assets" work={work} source={source} examples={EXAMPLES} />
        <FileDrop onFiles={upload}>
          or drop or paste prices, returns or estimates. Nothing leaves this machine.
        </FileDrop>
        <ReadingProgress source={source} />
      </Section>
      {loaded && <Sliders loaded={loaded} />}
      {loaded && <ModelAndLimits loaded={loaded} />}
    </>
  );
}

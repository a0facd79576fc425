import type { ReactElement } from 'react';
import { hasEpsilon, withEpsilon } from '../../../portfolio/choices';
import { Callout } from '../../controls/messages';
import { useSettings } from '../state/work';
import { MODEL_NAMES } from '../words';

/** Heads a study over ε while the chosen model has none. */
export function NoEpsilonNote(): ReactElement | null {
  const { model } = useSettings();
  if (hasEpsilon(model)) return null;
  return (
    <Callout>
      {MODEL_NAMES[model]} has no ε, so this study uses the {MODEL_NAMES[withEpsilon(model)]} model. Taking an ε from it
      switches to that model.
    </Callout>
  );
}

import type { ReactElement } from 'react';
import { type LoadedData, source } from '../../state/source';
import type { Data } from '../../state/work';

/** One-click cures for what the notes on a history warn of. */
export function DataOffers({ loaded: { data, value } }: { loaded: LoadedData }): ReactElement {
  const offer = (words: string, change: Data['selection']): ReactElement => (
    <button type="button" onClick={() => source.amend({ selection: { ...data.selection, ...change } })}>
      {words}
    </button>
  );
  const { shortAssets = [], dominantPrices } = value.history ?? {};
  return (
    <>
      {shortAssets.length > 0 && offer('Give each asset its own history', { histories: 'own' })}
      {dominantPrices && offer('Use the equal-weighted index', { index: 'equal' })}
    </>
  );
}

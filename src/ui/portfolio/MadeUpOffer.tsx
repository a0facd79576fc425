import type { ReactElement } from 'react';
import { Callout } from '../controls/messages';
import { downloadCsv } from '../download';
import { type LoadedData, loadMadeUpHistory, madeUpCsv } from './state/source';

export function MadeUpOffer({ loaded, title }: { loaded: LoadedData; title: string }): ReactElement {
  const actions = (
    <>
      <button type="button" className="primary" onClick={() => loadMadeUpHistory(loaded)}>
        Try it on a made-up history
      </button>
      <button type="button" onClick={async () => downloadCsv('made-up-prices.csv', await madeUpCsv(loaded))}>
        Download it as a template
      </button>
    </>
  );
  return (
    <Callout title={title} actions={actions}>
      A table of estimates holds no prices. For real ones, download adjusted closes from Yahoo Finance (or its yfinance
      library), Stooq, Nasdaq or Alpha Vantage, and drop the files here as they are. A made-up history, drawn from these
      estimates, shows how this view works but says nothing about the real assets.
    </Callout>
  );
}

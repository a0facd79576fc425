/** What headings and labels suggest. The numbers have the last word: see `columns.ts`. */

/** Lower case, without accents, in words parted by one space. */
const plain = (text: string): string =>
  text
    .slice(0, 200)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replaceAll('%', ' percent ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

const whole = (words: string): RegExp => new RegExp(`^(${words})$`);
const within = (words: string): RegExp => new RegExp(`(^| )(${words})( |$)`);

const QUANTITY =
  'quantity|qty|shares|units|stuck|stueck|stuckzahl|stucke|stk|anzahl|menge|quantite|qte|cantidad|titulos|quantita|quantidade|qtd|aantal|antal|antall|ilosc|liczba|количество|数量|保有数量|株数|保有株数|持仓数量|수량|보유수량';
const PRICE =
  'price|last|close|kurs|preis|cours|prix|precio|cotizacion|prezzo|preco|cotacao|koers|slotkoers|цена|現在値|现价|현재가';
const NOW = 'last|current|market|mkt|mark|close|closing|share|unit|aktueller|letzter|dernier|ultimo|actual|senaste';
const MONEY = 'usd|eur|gbp|chf|cad|aud|jpy|sek';

/** The first that fits decides, so "Cost per share" is a cost and "Price change" no price. */
const MEANINGS = [
  ['shares', whole(`((number|no|num) of |total |current )?(${QUANTITY})( held| owned| quantity| nominal| nominale)?`)],
  ['price', whole(`((${NOW}) )?(${PRICE})( price| actual| of a share| per share)?( (in )?(${MONEY}))?`)],
  [
    'weight',
    whole(
      '(percent )?((current )?weights?|allocation|share of the portfolio|of portfolio|portfolio percent|gewicht|gewichtung|poids|peso)( in)?( percent| pct| fraction)?',
    ),
  ],
  [
    'other',
    within(
      'cost|costs|basis|avg|average|paid|purchase|einstand.*|kauf.*|pru|revient|coste|costo|medio|gain|loss|p l|change|chng|percent|yield|dividends?|fx|rate|mult|multiplier|isin|cusip|conid|wkn|outstanding|prior|previous|target|volume|取得.*',
    ),
  ],
  ['value', within('value|val|.*wert|valeur|valorisation|montant|valor|importe|.*valore|.*waarde|.*varde|評価額|市值')],
  ['other', within(PRICE)],
  ['maybe shares', new RegExp(`${within(QUANTITY).source}|^(position|bestand)$`)],
  ['account', within('account|acct|portfolio|konto|depot|depotnummer|compte|cuenta|conto|conta|rekening|口座')],
  ['name', whole('ticker|symbol|ticker symbol|asset|asset name|tic|stock|security|instrument|code|symbole|simbolo')],
  ['description', within('name|description|company|bezeichnung|wertpapier|libelle|nom|nombre|titolo|product|銘柄名?')],
] as const;

export type Meaning = (typeof MEANINGS)[number][0];

export function meaningOf(heading: string): Meaning | undefined {
  const words = plain(heading);
  return MEANINGS.find(([, pattern]) => pattern.test(words))?.[0];
}

const says =
  (pattern: RegExp) =>
  (text: string): boolean =>
    pattern.test(plain(text));

const TOTAL =
  '(sub ?|grand )?totals?|sum|summe|gesamt|gesamtsumme|zwischensumme|totale|totaal|totalt|summa|итого|合計|小計|合计';

export const isTotalLabel = says(whole(`${TOTAL}|all accounts`));
export const namesTotal = says(new RegExp(`^(${TOTAL})( |$)| (${TOTAL})$`));
export const namesCash = says(
  within(
    'cash|money market|money fund|sweep|pending activity|bargeld|barbestand|liquiditat|verrechnungskonto|liquidites|especes|efectivo|liquidita|contanti|現金|现金',
  ),
);
export const isLotLabel = says(whole('(tax )?lot( \\d+)?'));
export const isShortLabel = says(whole('short|leerverkauf'));
export const isSideLabel = says(
  whole('buy|sell|bought|sold|kauf|verkauf|achat|vente|compra|venta|acquisto|vendita|koop|verkoop'),
);
export const headsTransactions = says(
  within('settlement date|transaction type|transactions|trades|proceeds|commissions?|buy sell'),
);
export const headsOpinion = says(within('ratings?|recommendation|consensus|analysts?'));
export const headsPurchaseDate = says(within('acquired|acquisition|purchased?|bought|open|opened|kauf.*|achat|compra'));
export const titlesPositions = says(whole('(open )?positions|holdings|(offene )?positionen|depotbestand'));

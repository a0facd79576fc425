import { isMissing } from './numbers';

const WORDS =
  'usd|eur|gbp|jpy|chf|dollars?|euros?|[kmgt]wh?|mm?btu|years?|yrs?|units?|percent|pct|fraction|ratio|share|shares|points|flag|text|date|[ymd]{2,4}|per|in|a|yes|no|kg|m|s';
const UNIT_WORD = new RegExp(`^(${WORDS})$`, 'i');

function isUnit(cell: string): boolean {
  if (/^[([].*[)\]]$/.test(cell)) return true;
  const words = cell.match(/\p{L}+/gu) ?? [];
  return !/[2-9]/.test(cell) && /\p{L}{2}|\p{Sc}|%|\//u.test(cell) && words.every((word) => UNIT_WORD.test(word));
}

/** Whether cells give units, such as "USD", "%" or "(MW)", and so are neither headings nor values. */
export function areUnits(cells: string[]): boolean {
  const filled = cells.filter((cell) => !isMissing(cell));
  return filled.length > 0 && filled.every(isUnit);
}

/** Whether a heading or a unit says that the numbers under it are percentages. */
export const saysPercent = (text: string): boolean => /%|(^|[^a-z])(percent(age)?|pct)($|[^a-z])/i.test(text);

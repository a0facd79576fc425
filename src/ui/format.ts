import { format } from 'd3-format';

export type Format = (value: number) => string;

export const percent: Format = format(',.2%');
export const roughPercent: Format = format(',.1%');
export const wholePercent: Format = format(',.0%');
/** Up to four significant digits and no trailing zeros: for settings and axis ticks. */
export const shortPercent: Format = format(',.4~p');
export const shortNumber: Format = format(',.6~r');
export const whole: Format = format(',.0f');
/** Three significant digits, or the whole part where that has more. */
export const fewDigits: Format = (value) => (Math.abs(value) < 100 ? format('.3~r')(value) : whole(value));
export const oneDecimal: Format = format(',.1f');
export const twoDecimals: Format = format(',.2f');
export const threeDecimals: Format = format(',.3f');
export const signed =
  (inner: Format): Format =>
  (value) => {
    const text = inner(value);
    return value > 0 && text !== inner(0) ? `+${text}` : text;
  };

export const count = (n: number, one: string, many = `${one}s`): string => `${whole(n)} ${n === 1 ? one : many}`;

export const list = (items: string[]): string => new Intl.ListFormat('en-GB').format(items);

export const shareCount = format(',.6~f');

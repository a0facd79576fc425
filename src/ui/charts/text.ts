import { least } from 'd3-array';
import { shorten } from '../../tables/wording';

export const FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

const context = new OffscreenCanvas(1, 1).getContext('2d');

export function textWidth(text: string, size = 12): number {
  if (!context) return 0.6 * size * text.length;
  context.font = `${size}px ${FONT}`;
  return context.measureText(text).width;
}

/** Cuts from the middle, since names often differ only at their ends. */
function fitText(text: string, width: number): string {
  let fitted = text;
  for (let kept = Math.min(text.length - 1, 80); kept > 2 && textWidth(fitted) > width; kept--) {
    fitted = shorten(text, kept + 1, Math.floor(kept / 2));
  }
  return fitted;
}

/** One line if it fits, and otherwise two, broken at the space that leaves them most even. */
export function fitLines(text: string, width: number): string[] {
  const breaks = textWidth(text) > width ? [...text.matchAll(/ /g)] : [];
  const pairs = breaks.map(({ index }) => [text.slice(0, index), text.slice(index + 1)]);
  const lines = least(pairs, (pair) => Math.max(pair[0].length, pair[1].length)) ?? [text];
  return lines.map((line) => fitText(line, width));
}

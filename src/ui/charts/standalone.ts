import { type LegendItem, swatchPath } from './legend';
import { COLOUR } from './palette';
import { FONT, textWidth } from './text';

const MARGIN = 24;
const LEAST_WIDTH = 520;

export interface Surround {
  title: string;
  subtitle?: string;
  legend: LegendItem[];
  caption: string;
}

function add(parent: Element, tag: string, attributes: Record<string, string | number>): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return parent.appendChild(element);
}

function wrap(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Writes each colour that follows the theme out at its light value, since the file has no style sheet and a white ground. */
function withLightColours(svg: string): string {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.style.colorScheme = 'light';
  const resolved = svg.replace(/(?<="|: )(?:var\(--[a-z-]+|light-dark\(#\w+, #\w+)\)(?=[";])/g, (colour) => {
    probe.style.color = colour;
    return getComputedStyle(probe).color;
  });
  probe.remove();
  return resolved;
}

/** The chart as a file that stands alone, with its title, legend and settings. */
export function standaloneSvg(chart: SVGSVGElement, { title, subtitle, legend, caption }: Surround): string {
  const inner = Math.max(chart.width.baseVal.value, LEAST_WIDTH);
  const svg = add(document.createElement('div'), 'svg', { 'font-family': FONT, 'font-size': 12, role: 'img' });
  add(svg, 'title', {}).textContent = title;
  add(svg, 'rect', { width: '100%', height: '100%', fill: '#fff' });
  let y = MARGIN / 2;
  const paragraph = (text: string, size: number, style: Record<string, string | number>): void => {
    for (const line of wrap(text, size, 0.92 * inner)) {
      y += 1.45 * size;
      add(svg, 'text', { x: MARGIN, y, 'font-size': size, ...style }).textContent = line;
    }
  };

  paragraph(title, 17, { fill: COLOUR.ink, 'font-weight': 600 });
  if (subtitle) paragraph(subtitle, 12, { fill: COLOUR.muted });
  const plot = add(svg, 'g', { transform: `translate(${MARGIN} ${y + 12})` });
  plot.append(...chart.cloneNode(true).childNodes);
  for (const hover of plot.querySelectorAll('.recharts-tooltip-cursor, desc, title')) hover.remove();
  y += 24 + chart.height.baseVal.value;

  let x = 0;
  for (const item of legend) {
    const width = 40 + textWidth(item.label, 12);
    if (x > 0 && x + width > inner) [x, y] = [0, y + 20];
    const { dashes, ...path } = swatchPath(item);
    add(svg, 'path', {
      ...path,
      'stroke-dasharray': dashes,
      'stroke-width': 2.5,
      transform: `translate(${MARGIN + x} ${y})`,
    });
    add(svg, 'text', { x: MARGIN + x + 23, y: y + 10, fill: COLOUR.ink }).textContent = item.label;
    x += width;
  }
  y += 20;
  paragraph(`${caption} Made with Ballast.`, 11, { fill: COLOUR.muted });

  const [width, height] = [inner + 2 * MARGIN, Math.ceil(y + MARGIN)];
  for (const [name, value] of Object.entries({ width, height, viewBox: `0 0 ${width} ${height}` }))
    svg.setAttribute(name, String(value));

  // XML forbids control characters, lone surrogates and two non-characters, which a name from a file may hold.
  return withLightColours(new XMLSerializer().serializeToString(svg)).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}

/** At twice the size, for print and slides. */
export async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(2 * image.width, 2 * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

// SVG path data, in pixels. Many shapes are joined into one path.

export const barPath = (left: number, right: number, top: number, bottom: number): string =>
  `M${left} ${top}H${right}V${bottom}H${left}z`;

export const dotPath = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

export const diamondPath = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}l${r} ${-1.6 * r}l${r} ${1.6 * r}l${-r} ${1.6 * r}z`;

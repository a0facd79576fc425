import type { ReactElement } from 'react';

/** For Recharts' `Tooltip`. Its own styles are cleared, which leaves the look to the style sheet. */
export const TOOLTIP = {
  isAnimationActive: false,
  separator: '',
  wrapperClassName: 'hover',
  wrapperStyle: { zIndex: 1 },
  contentStyle: { padding: undefined, border: undefined, backgroundColor: undefined, whiteSpace: undefined },
  itemStyle: { display: undefined, color: undefined, paddingTop: 0, paddingBottom: 0 },
};

/** `measure` is what the values measure, with its unit, where their names do not say. */
export const tooltipHeading = (heading: string, measure?: string): ReactElement => (
  <>
    <strong>{heading}</strong>
    {measure && <small>{measure}</small>}
  </>
);

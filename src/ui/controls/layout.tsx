import type { ReactElement, ReactNode } from 'react';
import { useLasting } from '../state/settled';

export function Workspace({ rail, children }: { rail: ReactNode; children: ReactNode }): ReactElement {
  return (
    <div className="workspace">
      <aside className="rail" aria-label="Data and controls">
        <div>{rail}</div>
      </aside>
      <main className="answer stack">{children}</main>
    </div>
  );
}

/** Its controls carry their own labels, so the title is for screen readers only. */
export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="section">
      <h2 className="unseen">{title}</h2>
      {children}
    </section>
  );
}

export function Folded({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <details className="section">
      <summary>{title}</summary>
      <div className="folded">{children}</div>
    </details>
  );
}

/** A tab's settings, whose defaults serve most readers. */
export function FoldedToolbar({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <details className="folded-toolbar no-report">
      <summary>{title}</summary>
      <div className="toolbar">{children}</div>
    </details>
  );
}

export interface KeyFigure {
  label: string;
  value: string;
  detail: string;
  /** It answers older settings. */
  outOfDate?: boolean;
}

/** Cards, or one quiet line for `minor` figures. */
export function KeyFigures({ figures, minor }: { figures: KeyFigure[]; minor?: boolean }): ReactElement {
  return (
    <dl className={minor ? 'key-figures minor' : 'key-figures'}>
      {figures.map(({ label, value, detail, outOfDate }) => (
        <div key={label} className={outOfDate ? 'out-of-date' : undefined}>
          <dt>{label}</dt>
          <dd className="value">{value}</dd>
          <dd className="detail">{detail}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Results, with their charts dimmed while they answer older settings. */
export function Results({ stale, children }: { stale: boolean; children: ReactNode }): ReactElement {
  return <div className={useLasting(stale) ? 'results stale' : 'results'}>{children}</div>;
}

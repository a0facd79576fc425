import type { ReactElement, ReactNode } from 'react';

interface Props {
  title: string;
  subtitle?: string;
  /** Takes the whole row. */
  wide?: boolean;
  tools?: ReactNode;
  children: ReactNode;
}

export function Card({ title, subtitle, wide, tools, children }: Props): ReactElement {
  return (
    <section className={wide ? 'card wide' : 'card'} aria-label={title}>
      <header>
        <h3>{title}</h3>
        {tools && <div className="tools no-report">{tools}</div>}
        {subtitle && <p className="hint">{subtitle}</p>}
      </header>
      {children}
    </section>
  );
}

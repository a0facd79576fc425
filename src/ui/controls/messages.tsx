import type { ReactElement, ReactNode } from 'react';
import { describeProblem, InputError, type Note } from '../../tables/input';
import { count } from '../format';

interface CalloutProps {
  tone?: 'info' | 'warning' | 'error';
  title?: string;
  children: ReactNode;
  actions?: ReactNode;
}

export function Callout({ tone = 'info', title, children, actions }: CalloutProps): ReactElement {
  return (
    <div className={`callout ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      <div>
        {title && <strong>{title}</strong>}
        {children}
      </div>
      {actions && <div className="actions no-report">{actions}</div>}
    </div>
  );
}

/** A list whose tail is folded away. */
export function ShortList({ items, first = 6 }: { items: string[]; first?: number }): ReactElement {
  const unique = [...new Set(items)];
  const rest = unique.slice(first);
  const lines = (texts: string[]): ReactElement => (
    <ul>
      {texts.map((text) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
  return (
    <>
      {lines(unique.slice(0, first))}
      {rest.length > 0 && (
        <details>
          <summary>{count(rest.length, 'more', 'more')}</summary>
          {lines(rest)}
        </details>
      )}
    </>
  );
}

export function ErrorCallout({
  error,
  title,
  actions,
}: { error: unknown } & Pick<CalloutProps, 'title' | 'actions'>): ReactElement {
  const lines =
    error instanceof InputError
      ? error.problems.map(describeProblem)
      : [error instanceof Error ? error.message : String(error)];
  return (
    <Callout tone="error" title={title} actions={actions}>
      {lines.length === 1 ? lines[0] : <ShortList items={lines} />}
    </Callout>
  );
}

export function Notes({ notes }: { notes: Note[] }): ReactElement {
  return (
    <>
      {(['warning', 'info'] as const).map((level) => {
        const texts = notes.filter((note) => note.level === level).map((note) => note.text);
        return (
          texts.length > 0 && (
            <Callout key={level} tone={level} title={level === 'warning' ? 'Check these' : 'How the data was read'}>
              <ShortList items={texts} />
            </Callout>
          )
        );
      })}
    </>
  );
}

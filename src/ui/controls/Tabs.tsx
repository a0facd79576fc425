import { type KeyboardEvent, type ReactElement, type ReactNode, useId } from 'react';
import type { Options } from './choices';
import { FaultBoundary } from './FaultBoundary';

interface Props<Tab extends string> {
  label: string;
  tabs: Options<Tab>;
  current: Tab;
  onChange: (tab: Tab) => void;
  children: ReactNode;
}

export function Tabs<Tab extends string>({ label, tabs, current, onChange, children }: Props<Tab>): ReactElement {
  const id = useId();

  function move(event: KeyboardEvent, from: number): void {
    const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const [tab] = tabs[(to + tabs.length) % tabs.length];
    document.getElementById(`${id}-${tab}`)?.focus();
    onChange(tab);
  }

  return (
    <>
      <div role="tablist" aria-label={label} className="tabs">
        {tabs.map(([tab, words], index) => (
          <button
            key={tab}
            id={`${id}-${tab}`}
            type="button"
            role="tab"
            aria-selected={tab === current}
            aria-controls={id}
            tabIndex={tab === current ? 0 : -1}
            onClick={() => onChange(tab)}
            onKeyDown={(event) => move(event, index)}
          >
            {words}
          </button>
        ))}
      </div>
      <div id={id} role="tabpanel" aria-labelledby={`${id}-${current}`} className="stack">
        <FaultBoundary key={current}>{children}</FaultBoundary>
      </div>
    </>
  );
}

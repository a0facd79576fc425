import { lazy, type ReactElement, Suspense } from 'react';
import { optionsOf } from './controls/choices';
import { FaultBoundary } from './controls/FaultBoundary';
import { Notices } from './saved/Notices';
import { ProjectButtons } from './saved/ProjectButtons';
import { ThemeButton } from './ThemeButton';
import { openWorkspace, useOpenWorkspace, WORKSPACES } from './workspaces';

const VIEWS = {
  portfolio: lazy(() => import('./portfolio/PortfolioWorkspace')),
  energy: lazy(() => import('./energy/EnergyWorkspace')),
};

export function App(): ReactElement {
  const open = useOpenWorkspace();
  const View = VIEWS[open];
  return (
    <>
      <header>
        <div className="top">
          <h1>
            <img src="./icon.svg" alt="" width="26" height="26" />
            Ballast
          </h1>
          <nav aria-label="Workspaces">
            {optionsOf(WORKSPACES).map(([name, label]) => (
              <button
                key={name}
                type="button"
                aria-current={name === open ? 'page' : undefined}
                onClick={() => openWorkspace(name)}
              >
                {label}
              </button>
            ))}
          </nav>
          <div className="actions">
            <ProjectButtons />
            <ThemeButton />
          </div>
        </div>
        <Notices />
      </header>
      <FaultBoundary key={open}>
        <Suspense fallback={<main className="loading">Loading…</main>}>
          <View />
        </Suspense>
      </FaultBoundary>
    </>
  );
}

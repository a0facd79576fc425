import { Component, type ReactNode } from 'react';
import { ErrorCallout } from './messages';

/** Keeps the rest of the page, and Save project, working when a view fails. */
export class FaultBoundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    const reload = (
      <button type="button" onClick={() => location.reload()}>
        Reload
      </button>
    );
    return (
      <ErrorCallout
        error={this.state.error}
        title="This view could not be shown. Your data is not affected."
        actions={reload}
      />
    );
  }
}

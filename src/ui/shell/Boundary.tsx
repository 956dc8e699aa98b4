import { Component, Suspense, type ReactNode } from 'react';
import { flushLink } from '../../store/address-bar.ts';

interface BoundaryProps {
  /** The subject of the error message, such as "The Build view". */
  name: string;
  /** Shown while a lazy component inside is loading. */
  fallback?: ReactNode;
  children: ReactNode;
}

function reload(): void {
  flushLink();
  location.reload();
}

/** Shows a message in place of a part that fails to load or to render. The rest of the page keeps working. */
export class Boundary extends Component<BoundaryProps, { failure: string | null }> {
  override state = { failure: null };

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    const { name, children, fallback = <p className="hint">Loading…</p> } = this.props;
    if (this.state.failure === null) return <Suspense fallback={fallback}>{children}</Suspense>;
    return (
      <span className="caution" role="alert">
        <span>
          {name} could not be shown ({this.state.failure}). If trying again does not help, check your
          connection and reload the page. Reloading keeps your design.
        </span>
        <button type="button" onClick={() => this.setState({ failure: null })}>
          Try again
        </button>
        <button type="button" onClick={reload}>
          Reload
        </button>
      </span>
    );
  }
}

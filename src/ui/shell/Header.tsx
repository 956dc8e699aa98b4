import { useState, type MouseEvent, type ReactNode } from 'react';
import { LENGTH_UNITS } from '../../core/units/length.ts';
import { undo } from '../../store/design-actions.ts';
import { toPlace } from '../../store/lesson-actions.ts';
import { flushLink, openView } from '../../store/link/address-bar.ts';
import { toLink } from '../../store/link/link.ts';
import { VIEW_IDS, type ViewId } from '../../store/settings.ts';
import { setState, useStore } from '../../store/store.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { chooseTheme } from './theme.ts';
import { VIEWS } from './views.ts';

const COPIED_FOR_MS = 2000;

/** A real link, so that it can be opened in a new tab with the design in it. */
function ViewLink({ view, children }: { view: ViewId; children: ReactNode }): ReactNode {
  const isCurrent = useStore((state) => state.view === view);
  const href = useStore((state) =>
    state.dragging ? '#' : toLink({ ...state, ...toPlace(state, { view, lesson: null }) }),
  );
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openView(view);
  };
  return (
    <a href={href} aria-current={isCurrent ? 'page' : undefined} onClick={follow}>
      {children}
    </a>
  );
}

function CopyLink(): ReactNode {
  const [copied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    flushLink();
    try {
      await navigator.clipboard.writeText(location.href);
      setCopied(true);
      setTimeout(() => setCopied(false), COPIED_FOR_MS);
    } catch {
      setState({ notice: 'The browser would not copy. The address bar holds the same link.' });
    }
  };
  return (
    <button onClick={copy} aria-live="polite">
      {copied ? 'Copied' : 'Copy link'}
    </button>
  );
}

export function Header(): ReactNode {
  const lengthUnit = useStore((state) => state.lengthUnit);
  const otherTheme = useStore((state) => (state.theme === 'dark' ? 'light' : 'dark'));
  const lastLoad = useStore((state) => state.undoSteps.at(-1)?.label);
  return (
    <header className="masthead">
      <button className="skip" onClick={() => document.querySelector('main')?.focus()}>
        Skip to the view
      </button>
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        Helix Antenna Explorer
      </h1>
      <nav aria-label="Views">
        {VIEW_IDS.map((view) => (
          <ViewLink key={view} view={view}>
            {VIEWS[view].name}
          </ViewLink>
        ))}
      </nav>
      <div className="tools">
        <button
          onClick={undo}
          disabled={lastLoad === undefined}
          title={lastLoad && `Go back to the design before “${lastLoad}”`}
        >
          Undo
        </button>
        <Segmented
          label="Length unit"
          options={LENGTH_UNITS.map((unit) => [unit, unit])}
          value={lengthUnit}
          onChange={(unit) => setState({ lengthUnit: unit })}
        />
        <button onClick={() => chooseTheme(otherTheme)} aria-label={`Switch to the ${otherTheme} theme`}>
          {otherTheme === 'dark' ? 'Dark' : 'Light'}
        </button>
        <CopyLink />
      </div>
    </header>
  );
}

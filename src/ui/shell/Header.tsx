import { lazy, useState, type MouseEvent, type ReactNode } from 'react';
import { LENGTH_UNITS } from '../../core/units/length.ts';
import { redo, undo } from '../../store/design-actions.ts';
import { navigationChange } from '../../store/lesson-actions.ts';
import { flushLink, openView } from '../../store/address-bar.ts';
import { writeLink } from '../../core/link/link.ts';
import { VIEW_IDS, type ViewId } from '../../core/settings/settings.ts';
import { setState, useStore } from '../../store/store.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { usePopup } from '../use-popup.ts';
import { Boundary } from './Boundary.tsx';
import { chooseTheme } from './theme.ts';
import { VIEWS } from './views.ts';

const COPIED_FOR_MS = 2000;

/** A real link that includes the design, so that a view can be opened in a new tab. */
function ViewLink({ view, children }: { view: ViewId; children: ReactNode }): ReactNode {
  const isCurrent = useStore((state) => state.view === view);
  const href = useStore((state) =>
    state.dragging ? '#' : writeLink({ ...state, ...navigationChange(state, { view, lesson: null }) }),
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
      setState({ notice: 'The browser did not allow copying. Copy the link from the address bar instead.' });
    }
  };
  return (
    <button onClick={copy} aria-live="polite">
      {copied ? 'Copied' : 'Copy link'}
    </button>
  );
}

const ExportPanel = lazy(() => import('../export/ExportPanel.tsx'));

function ExportMenu(): ReactNode {
  const { isOpen, button, container } = usePopup();
  return (
    <div className="export" {...container}>
      <button {...button}>Export</button>
      {isOpen && (
        <section className="export-menu" aria-label="Export">
          <Boundary name="The Export menu">
            <ExportPanel />
          </Boundary>
        </section>
      )}
    </div>
  );
}

const HISTORY_BUTTONS = {
  past: { name: 'Undo', action: undo, keys: 'Control+Z Meta+Z', arrow: 'M6 2 2 6l4 4M2 6h8a4 4 0 0 1 0 8H7' },
  future: {
    name: 'Redo',
    action: redo,
    keys: 'Control+Shift+Z Meta+Shift+Z Control+Y',
    arrow: 'm10 2 4 4-4 4M14 6H6a4 4 0 0 0 0 8h3',
  },
};

function HistoryButton({ stack }: { stack: keyof typeof HISTORY_BUTTONS }): ReactNode {
  const { name, action, keys, arrow } = HISTORY_BUTTONS[stack];
  const next = useStore((state) => state.history[stack].at(-1));
  return (
    <button
      className="step"
      onClick={action}
      disabled={!next}
      aria-label={name}
      aria-keyshortcuts={keys}
      title={next?.label ? `${name} “${next.label}”` : name}
    >
      <svg viewBox="0 0 16 16" width={14} height={14} aria-hidden>
        <path d={arrow} />
      </svg>
    </button>
  );
}

export function Header(): ReactNode {
  const lengthUnit = useStore((state) => state.lengthUnit);
  const otherTheme = useStore((state) => (state.theme === 'dark' ? 'light' : 'dark'));
  return (
    <header className="masthead">
      <button className="skip" onClick={() => document.querySelector('main')?.focus()}>
        Skip to the view
      </button>
      <div className="brand">
        <h1>
          <img src="./icon.svg" alt="" width={22} height={22} />
          Helix Antenna Explorer
        </h1>
        <p className="tagline">Design, match and build helical antennas.</p>
      </div>
      <nav aria-label="Views">
        {VIEW_IDS.map((view) => (
          <ViewLink key={view} view={view}>
            {VIEWS[view].name}
          </ViewLink>
        ))}
      </nav>
      <a className="manual-link" href="./manual/index.html" target="_blank">
        Manual
      </a>
      <div className="tools">
        <HistoryButton stack="past" />
        <HistoryButton stack="future" />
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
      <ExportMenu />
    </header>
  );
}

import '@fontsource-variable/ibm-plex-sans/wght.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { connectBackgroundSolver } from '../store/background-solver.ts';
import { connectPersistence } from '../store/persistence/autosave.ts';
import { connectAddressBar } from '../store/address-bar.ts';
import { connectSolver } from '../store/live-solver.ts';
import { connectNewHelixMatch } from '../store/new-helix-match.ts';
import { POOL } from '../worker/shared-pool.ts';
import { App } from './shell/App.tsx';
import { connectHistoryKeys } from './shell/history-keys.ts';
import { connectTheme } from './shell/theme.ts';
import './styles/base.css';
import './styles/shell.css';
import './styles/controls.css';
import './styles/readouts.css';
import './styles/figures.css';
import './styles/drawing.css';
import './styles/print.css';

connectTheme();
connectAddressBar();
connectHistoryKeys();
connectPersistence();
connectSolver(POOL);
connectBackgroundSolver(POOL);
connectNewHelixMatch(POOL);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

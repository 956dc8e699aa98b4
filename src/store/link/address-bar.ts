import { toView } from '../lesson-actions.ts';
import type { ViewId } from '../settings.ts';
import { getState, setState, subscribe } from '../store.ts';
import { fromLink, toLink } from './link.ts';

/** Safari allows 100 rewrites of history in 30 seconds. */
const REWRITE_DELAY_MS = 350;

/** Marks history entries made by this page load, as against links that were pasted or followed. */
const visit = Math.random();

function write(method: 'pushState' | 'replaceState', hash: string): void {
  try {
    history[method]({ visit }, '', hash);
  } catch {
    // The browser's rate limit. The next change writes the whole state again.
  }
}

export const flushLink = (): void => write('replaceState', toLink(getState()));

/** Shows a view and leaves a history entry. */
export function openView(view: ViewId): void {
  if (view === getState().view) return;
  flushLink();
  setState((state) => toView(state, view));
  write('pushState', toLink(getState()));
}

/** Opens the address, then keeps it and the store in step. Returns a function that stops this. */
export function connectAddressBar(): () => void {
  const open = (): void => {
    const { settings, notice } = fromLink(location.hash);
    setState({ ...settings, notice });
  };
  // Back and forward move between views. They do not take back the work done since.
  const onPopState = (event: PopStateEvent): void => {
    if ((event.state as { visit?: number } | null)?.visit === visit)
      setState((state) => toView(state, fromLink(location.hash).settings.view));
    else open();
  };

  open();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const unsubscribe = subscribe(({ dragging }) => {
    if (dragging) return;
    timer ??= setTimeout(() => {
      timer = undefined;
      if (toLink(getState()) !== location.hash) flushLink();
    }, REWRITE_DELAY_MS);
  });
  addEventListener('popstate', onPopState);
  return () => {
    clearTimeout(timer);
    unsubscribe();
    removeEventListener('popstate', onPopState);
  };
}

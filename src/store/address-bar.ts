// Keeps the URL and the browser's history synchronised with the store.
//
// Each link that is opened in a tab starts a visit, and every history entry records the visit that it belongs to.
// Within a visit, Back and Forward change only the view. Moving to another visit loads that visit's latest work.
import { emptyHistory, isInGesture, namedStep } from './history.ts';
import { navigationChange } from './lesson-actions.ts';
import { DEFAULT_SETTINGS, type Settings, type ViewId, type LessonId } from '../core/settings/settings.ts';
import { getState, setState, subscribe } from './store.ts';
import { readLink, writeLink } from '../core/link/link.ts';

/** Browsers limit how often the URL can change. Safari's limit is the lowest, at 100 times in 30 seconds. */
const RETRY_AFTER_MS = 1000;
const SETTING_NAMES = Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[];

let visit = Math.random();
let retry: ReturnType<typeof setTimeout> | undefined;

/** The visit of the current history entry. It is undefined for a link that has just been pasted or followed. */
const visitOfEntry = (): number | undefined => (history.state as { visit?: number } | null)?.visit;

// A page can rewrite only its current history entry, so a visit's other entries hold older work. The latest link of
// each visit is therefore saved in session storage.
const storageKey = (id: number): string => `helix-antenna-explorer:visit-${id}`;

function latestLinkOf(id: number): string | null {
  try {
    return sessionStorage.getItem(storageKey(id));
  } catch {
    return null;
  }
}

function storeLatestLink(link: string): void {
  try {
    sessionStorage.setItem(storageKey(visit), link);
  } catch {
    // If storage is disabled, each entry still holds the work as it was when the user left that entry.
  }
}

function write(method: 'pushState' | 'replaceState'): void {
  const link = writeLink(getState());
  storeLatestLink(link);
  clearTimeout(retry);
  try {
    if (link !== location.hash || visit !== visitOfEntry()) history[method]({ visit }, '', link);
  } catch {
    // When the rate limit is exceeded, some browsers throw and others ignore the call. The check below covers both.
  }
  if (link !== location.hash) retry = setTimeout(flushLink, RETRY_AFTER_MS);
}

/** Writes the present settings to the URL immediately. */
export const flushLink = (): void => write('replaceState');

/** Opens a view, or a lesson in Learn, and adds an entry to the browser's history. */
export function openView(view: ViewId, lesson: LessonId | null = null): void {
  if (view === getState().view && lesson === getState().lesson) return;
  flushLink();
  setState((state) => navigationChange(state, { view, lesson }));
  write('pushState');
}

/** Replaces the user's work with a link's, as one Undo step. */
function loadSettings(settings: Settings, notice: string | null, label: string): void {
  setState((state) => navigationChange(state, { view: settings.view, lesson: null }));
  // A link to a lesson also holds the design from before the lesson. That earlier design replaces the user's design.
  setState((state) =>
    namedStep(state, label, {
      ...settings,
      ...settings.beforeLesson,
      lesson: null,
      beforeLesson: null,
      notice,
    }),
  );
  if (settings.lesson || settings.beforeLesson)
    setState(({ history }) => ({
      ...settings,
      ...(settings.beforeLesson && { history: emptyHistory(), historyBeforeLesson: history }),
    }));
}

/** Switches to the visit of the current history entry, and shows that visit's latest work in the entry's view. */
function enterVisit(): void {
  const known = visitOfEntry();
  visit = known ?? Math.random();
  const entry = readLink(location.hash);
  const latest = latestLinkOf(visit);
  const { settings, notice } = latest === null ? entry : readLink(latest);
  loadSettings(settings, notice, known === undefined ? 'Open a link' : 'Back or Forward');
  if (latest !== null) setState((state) => navigationChange(state, entry.settings));
}

function onPopState(): void {
  if (visitOfEntry() === visit) {
    setState((state) => navigationChange(state, readLink(location.hash).settings));
  } else {
    storeLatestLink(writeLink(getState()));
    enterVisit();
  }
  flushLink();
}

/**
 * Loads the settings from the URL, then keeps the URL and the store synchronised. Returns a function that disconnects.
 */
export function connectAddressBar(): () => void {
  enterVisit();
  setState({ history: emptyHistory(), historyBeforeLesson: emptyHistory() });
  flushLink();
  const unsubscribe = subscribe((state, before) => {
    if (isInGesture(state)) return;
    // A microtask runs before a reload can happen, but after `openView` has added its history entry.
    if (isInGesture(before) || SETTING_NAMES.some((name) => state[name] !== before[name]))
      queueMicrotask(flushLink);
  });
  addEventListener('popstate', onPopState);
  return () => {
    clearTimeout(retry);
    unsubscribe();
    removeEventListener('popstate', onPopState);
  };
}

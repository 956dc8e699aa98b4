// Keyboard shortcuts for Undo and Redo. Holding an arrow key on a slider counts as one Undo step.
import { redo, undo } from '../../store/design-actions.ts';
import { getState, setState } from '../../store/store.ts';

const STEPPING_KEY = /^(Arrow|Page)/;
const TEXT = 'input[type=text], textarea';

const matches = (target: EventTarget | null, selector: string): target is HTMLElement =>
  target instanceof HTMLElement && target.matches(selector);

function hold(isHeld: boolean): void {
  if (getState().isHeld !== isHeld) setState({ isHeld });
}

function actionOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): (() => void) | null {
  if (!(ctrlKey || metaKey) || altKey) return null;
  // On a keyboard without Latin letters, use the key's position instead.
  const letter = (/^[ -~]$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
  if (letter === 'z') return shiftKey ? redo : undo;
  return letter === 'y' && ctrlKey && !shiftKey ? redo : null;
}

function onKeyDown(event: KeyboardEvent): void {
  if (STEPPING_KEY.test(event.key) && matches(event.target, 'input[type=range], select')) return hold(true);
  const action = actionOf(event);
  // Leave text that is being edited to the browser's own undo.
  if (!action || matches(event.target, `:is(${TEXT}):not([data-entered])`)) return;
  event.preventDefault();
  action();
}

/** Commits a focused text field before a drag starts, so that the typed value is a separate Undo step. */
function onPointerDown({ target }: PointerEvent): void {
  const focused = document.activeElement;
  if (matches(target, 'input[type=range]') && matches(focused, TEXT)) focused.blur();
}

/** Returns a function that stops listening. */
export function connectHistoryKeys(): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  addEventListener('keydown', onKeyDown, options);
  addEventListener('pointerdown', onPointerDown, options);
  for (const type of ['keyup', 'blur']) addEventListener(type, () => hold(false), options);
  return () => listening.abort();
}

import { PALETTES } from '../../figures/palette.ts';
import { setState, type Theme } from '../../store/store.ts';

const STORAGE_KEY = 'helix-antenna-explorer:theme';

function applyTheme(theme: Theme): void {
  const { style } = document.documentElement;
  for (const [name, colour] of Object.entries(PALETTES[theme])) style.setProperty(`--${name}`, colour);
  style.colorScheme = theme;
  setState({ theme });
}

function storedTheme(): Theme | undefined {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === 'light' || stored === 'dark' ? stored : undefined;
  } catch {
    return undefined;
  }
}

export function chooseTheme(theme: Theme): void {
  applyTheme(theme);
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // With storage switched off, the choice lasts until the page is closed.
  }
}

/** Follows the system's theme until the user chooses one. The theme is a personal preference, so links omit it. */
export function connectTheme(): void {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const follow = (): void => applyTheme(storedTheme() ?? (dark.matches ? 'dark' : 'light'));
  dark.addEventListener('change', follow);
  follow();
}

import { type ReactElement, useLayoutEffect, useState } from 'react';

const KEY = 'ballast-theme';

/** Storage may be blocked. The choice then lasts for this visit only. */
function remembered(theme?: string): string | null {
  try {
    if (theme) localStorage.setItem(KEY, theme);
    return localStorage.getItem(KEY);
  } catch {
    return theme ?? null;
  }
}

/** The page follows the system's light or dark until this is pressed. */
export function ThemeButton(): ReactElement {
  const [theme, setTheme] = useState(() => remembered());
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme;
  }, [theme]);
  const dark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  return (
    <button type="button" onClick={() => setTheme(remembered(dark ? 'light' : 'dark'))}>
      {dark ? 'Light' : 'Dark'} theme
    </button>
  );
}

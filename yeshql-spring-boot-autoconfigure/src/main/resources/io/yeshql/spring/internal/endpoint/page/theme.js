// Light or dark: the system's setting, until the reader chooses the other.

const KEY = 'yeshql.theme';
const root = document.documentElement;

/** A browser may forbid storage. The choice then lasts as long as the page. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

export function restoreTheme() {
  root.dataset.theme = withStorage(storage => storage.getItem(KEY)) ?? '';
}

export function switchTheme() {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (root.dataset.theme || system) === 'dark' ? 'light' : 'dark';
  root.dataset.theme = next === system ? '' : next;
  withStorage(storage => storage.setItem(KEY, root.dataset.theme));
}

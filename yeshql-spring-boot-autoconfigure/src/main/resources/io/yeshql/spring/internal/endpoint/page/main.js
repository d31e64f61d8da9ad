// Keeps the view in step with the URL, and the figures with the application.

import {HOME, absorb, fetchCatalog, namesIn, search} from './catalog.js';
import {refill, refreshLive} from './dom.js';
import {catalogView, fileView, missingView} from './overview.js';
import {queryView} from './query.js';
import {sidebar} from './sidebar.js';
import {tableView, tablesView} from './tables.js';
import {restoreTheme, switchTheme} from './theme.js';

const REFRESH_MILLIS = 5000;
/** Each refresh fetches everything, so a large application is asked less often. */
const REFRESH_MILLIS_PER_QUERY = 10;

const byId = id => document.getElementById(id);
const [main, searchBox, menu, liveButton, trouble] = ['main', 'search', 'menu', 'live', 'trouble'].map(byId);

let catalog;
let fetchedAt;
let timer;

/** All that decides the view is in the URL, so that any view can be bookmarked or sent on. */
function currentPlace() {
  const [file, query] = namesIn(location.pathname);
  const options = new URLSearchParams(location.search);
  const [search, sort, status, view] = ['search', 'sort', 'status', 'view'].map(name => options.get(name) ?? '');
  const table = !file && options.get('table') || '';
  const tables = !file && (view === 'tables' || table !== '');
  return {file, query, table, tables, search: file || table ? '' : search, sort, status, change};
}

/** A search is over all files or all tables, and starting one is a step in the history. */
function change(changes) {
  const place = currentPlace();
  const startsSearch = 'search' in changes && !place.search;
  const table = startsSearch ? '' : place.table;
  const view = place.tables && !table ? 'tables' : '';
  const options = Object.entries({view, table, search: place.search, sort: place.sort, status: place.status, ...changes});
  const url = new URL(location.origin + (startsSearch ? HOME : location.pathname));
  url.search = new URLSearchParams(options.filter(([name, value]) => value && !(startsSearch && name === 'status')));
  go(url, startsSearch);
}

function go(url, isStep) {
  history[isStep ? 'pushState' : 'replaceState'](null, '', url.pathname + url.search);
  menu.setAttribute('aria-expanded', false);
  render();
  if (isStep) {
    scrollTo(0, 0);
  }
}

function render() {
  if (!catalog) {
    return;
  }
  const place = currentPlace();
  const file = catalog.files.find(each => each.name === place.file);
  const query = file?.queries.find(each => each.name === place.query);
  const found = search(catalog.queries, place.tables ? '' : place.search);
  refill(byId('files'), sidebar(catalog, found, place.tables ? catalog.tables : query ?? file));
  refill(main, viewOf(place, file, query, found));
  if (searchBox.value !== place.search) {
    searchBox.value = place.search;
  }
  searchBox.placeholder = place.tables ? 'Search tables' : 'Search queries';
  searchBox.setAttribute('aria-label', searchBox.placeholder);
  document.title = [place.table, place.tables && 'Tables', [place.file, place.query].filter(Boolean).join('.'), 'YeshQL']
    .filter(Boolean).join(' · ');
}

function viewOf(place, file, query, found) {
  if (place.tables) {
    return place.table ? tableView(catalog, place) : tablesView(catalog, place);
  }
  if (!place.file) {
    return catalogView(catalog, found, place);
  }
  if (!file) {
    return missingView(`file “${place.file}”`);
  }
  if (!place.query) {
    return fileView(file, place);
  }
  return query ? queryView(query) : missingView(`query “${place.query}” in “${file.name}”`);
}

async function refresh() {
  try {
    const newer = await fetchCatalog();
    if (absorb(catalog, newer)) {
      refreshLive();
    } else {
      catalog = newer;
      render();
    }
    fetchedAt = new Date();
    trouble.hidden = true;
  } catch (error) {
    trouble.textContent = error.message + (fetchedAt ? ` These figures are from ${fetchedAt.toLocaleTimeString()}.` : '');
    trouble.hidden = false;
  }
  clearTimeout(timer);
  timer = setTimeout(refreshIfWatched, Math.max(REFRESH_MILLIS, REFRESH_MILLIS_PER_QUERY * (catalog?.queries.length ?? 0)));
}

function refreshIfWatched() {
  if (liveButton.getAttribute('aria-pressed') === 'true' && !document.hidden) {
    refresh();
  }
}

function toggle(button, attribute) {
  const on = button.getAttribute(attribute) !== 'true';
  button.setAttribute(attribute, on);
  return on;
}

function followLink(event) {
  const link = event.target.closest('a[data-route]');
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
    event.preventDefault();
    const url = new URL(link.href);
    const inSidebar = link.closest('#files') && menu.getAttribute('aria-expanded') === 'false';
    go(url, url.href !== location.href);
    if (!inSidebar) {
      main.focus({preventScroll: true});
    }
  }
}

function handleKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) {
    return;
  }
  const typing = event.target === searchBox;
  const stops = [searchBox, ...main.querySelectorAll('.queries tbody a, .tables tbody th a')];
  const at = stops.indexOf(event.target);
  const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
  if (event.key === '/' && !typing) {
    searchBox.focus();
    searchBox.select();
  } else if (event.key === 'Escape' && menu.getAttribute('aria-expanded') === 'true') {
    toggle(menu, 'aria-expanded');
    menu.focus();
  } else if (event.key === 'Escape' && currentPlace().search) {
    change({search: ''});
  } else if (event.key === 'Enter' && typing) {
    stops[1]?.click();
  } else if (step && at >= 0) {
    stops[at + step]?.focus();
  } else {
    return;
  }
  event.preventDefault();
}

restoreTheme();
byId('host').textContent = location.host;
byId('home').href = HOME;
// The icon's URL is relative, and would otherwise move with the page's.
byId('icon').setAttribute('href', byId('icon').href);
byId('theme').addEventListener('click', switchTheme);
byId('skip').addEventListener('click', event => {
  event.preventDefault();
  main.focus();
});
menu.addEventListener('click', () => toggle(menu, 'aria-expanded'));
liveButton.addEventListener('click', () => {
  liveButton.querySelector('span').textContent = toggle(liveButton, 'aria-pressed') ? 'Live' : 'Paused';
  refreshIfWatched();
});
searchBox.addEventListener('input', () => change({search: searchBox.value}));
document.addEventListener('click', followLink);
document.addEventListener('keydown', handleKey);
document.addEventListener('visibilitychange', refreshIfWatched);
addEventListener('popstate', render);
refresh();

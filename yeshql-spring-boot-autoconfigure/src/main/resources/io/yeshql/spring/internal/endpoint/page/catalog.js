// The endpoint's JSON, with what the views need added to it.

/** The endpoint's path. This script is at page/assets below it. */
const ROOT = new URL('../..', import.meta.url).pathname.slice(0, -1);

export const HOME = ROOT || '/';

/** The worst first. */
export const STATUSES = ['failed', 'warning', 'unverified', 'unchecked', 'verified'];

export async function fetchCatalog() {
  const response = await fetch(location.origin + HOME, {
    // Spring Security answers this header with 401, where it would otherwise show a login.
    headers: {Accept: 'application/json', 'X-Requested-With': 'XMLHttpRequest'},
    // The page has the same URL, and Back would show the JSON from the cache.
    cache: 'no-store',
    redirect: 'manual',
    signal: AbortSignal.timeout(30_000),
  }).catch(() => {
    throw new Error('The application does not answer.');
  });
  if (response.type === 'opaqueredirect' || response.status === 401) {
    throw new Error('You are signed out. Reload the page to sign in.');
  }
  if (!response.ok) {
    throw new Error(`The application answers with status ${response.status}.`);
  }
  return linked(await response.json());
}

function linked(catalog) {
  catalog.definitions = JSON.stringify(catalog, (key, value) => key === 'statistics' ? undefined : value);
  catalog.queries = catalog.files.flatMap(file => {
    file.href = `${ROOT}/${encodeURIComponent(file.name)}`;
    file.dataSource = catalog.dataSources.find(each => each.template === file.template);
    return file.queries.map(query => Object.assign(query, {
      file,
      href: `${file.href}/${encodeURIComponent(query.name)}`,
      status: query.verification.status,
    }));
  });
  return catalog;
}

/** Takes over a newer catalog's figures. False if more than the figures changed, as after a deployment. */
export function absorb(catalog, newer) {
  const same = catalog?.definitions === newer.definitions;
  if (same) {
    catalog.queries.forEach((query, index) => query.statistics = newer.queries[index].statistics);
  }
  return same;
}

/** The names of the file and the query in a path, as far as it has them. */
export function namesIn(path) {
  return path.slice(ROOT.length).split('/').filter(Boolean).map(decodeURIComponent);
}

/** Those that have every word somewhere, the ones that have them all in their name first. */
export function search(queries, text) {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const has = haystack => words.every(word => haystack.includes(word));
  const named = query => has(`${query.file.name}.${query.name}`.toLowerCase());
  const found = queries.filter(query => has(query.haystack ??= haystackOf(query)));
  return [...found.filter(named), ...found.filter(query => !named(query))];
}

function haystackOf(query) {
  return [
    `${query.file.name}.${query.name}`, query.doc, query.signature, query.source, query.describe,
    ...query.choices.flatMap(choice => choice.options.map(option => option.sql)),
    ...query.result.columns.map(column => `${column.name} ${column.table}.${column.column}`),
  ].join('\n').toLowerCase();
}

// The endpoint's JSON, with what the views need added to it.

/** The endpoint's path. This script is at page/assets below it. */
const ROOT = new URL('../..', import.meta.url).pathname.slice(0, -1);

export const HOME = ROOT || '/';

/** Tables are in the query string, since any path below the endpoint could be a file's. */
export const TABLES = `${HOME}?view=tables`;

export function tableHref(name) {
  return `${HOME}?table=${encodeURIComponent(name)}`;
}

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
  catalog.tables = tablesOf(catalog.queries);
  return catalog;
}

/** Each with the queries that read and write it. Those that differ only in their schema are next to each other. */
function tablesOf(queries) {
  const tables = new Map();
  for (const query of queries) {
    const {template} = query.file;
    for (const use of ['reads', 'writes']) {
      for (const name of query.tables[use]) {
        const key = JSON.stringify([template, name]);
        if (!tables.has(key)) {
          const bare = name.match(/("[^"]*"|`[^`]*`|[^."`])+/g)?.at(-1) ?? name;
          tables.set(key, {name, bare, template, reads: [], writes: []});
        }
        tables.get(key)[use].push(query);
      }
    }
  }
  const order = new Intl.Collator('en', {numeric: true, ignorePunctuation: true}).compare;
  return [...tables.values()].sort((a, b) => order(a.bare, b.bare) || a.name.length - b.name.length);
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
function matching(items, text, nameOf, textsOf) {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const has = haystack => words.every(word => haystack.includes(word));
  const named = item => has(nameOf(item).toLowerCase());
  const found = items.filter(item => has(item.haystack ??= [nameOf(item), ...textsOf(item)].join('\n').toLowerCase()));
  return [...found.filter(named), ...found.filter(item => !named(item))];
}

export function search(queries, text) {
  return matching(queries, text, fullName, textsOf);
}

/** By their own names, and by those of their queries. */
export function searchTables(tables, text) {
  return matching(tables, text, table => table.name, table => [...table.reads, ...table.writes].map(fullName));
}

function fullName(query) {
  return `${query.file.name}.${query.name}`;
}

function textsOf(query) {
  return [
    query.doc, query.signature, query.source, query.describe, ...query.tables.reads, ...query.tables.writes,
    ...query.choices.flatMap(choice => choice.options.map(option => option.sql)),
    ...query.result.columns.map(column => `${column.name} ${column.table}.${column.column}`),
  ];
}

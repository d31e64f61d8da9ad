// The views of the database's tables: all of them, and one with the queries that read and write it.

import {TABLES, searchTables, tableHref} from './catalog.js';
import {h} from './dom.js';
import {card, copyButton, counted, grid, link, queryLink} from './parts.js';
import {queryTable} from './table.js';

/** In the list of all tables; the rest are one click away. */
const QUERIES_SHOWN = 8;

const USES = [{key: 'reads', label: 'Read by'}, {key: 'writes', label: 'Written by'}];

export function tablesView(catalog, place) {
  const text = place.search.trim();
  const found = searchTables(catalog.tables, text);
  const all = counted(catalog.tables.length, 'table');
  const doubtful = catalog.queries.filter(query => query.tables.doubt);
  return [
    h('div',
      h('h1', text ? `Tables for “${text}”` : 'Tables'),
      h('p.facts', {role: 'status'}, text
        ? `${found.length} of ${all}`
        : `${all} that the queries name. What views, triggers and functions reach is not seen.`)),
    h('section.card', found.length === 0
      ? h('p.empty', text ? 'No table has all of these words.' : 'No query names a table.')
      : h('table.tables',
        h('thead', h('tr', ['Table', ...USES.map(use => use.label)].map(label => h('th', {scope: 'col'}, label)))),
        h('tbody', found.map(table => row(table, catalog))))),
    doubtful.length > 0 && card('Queries that may touch others', null,
      grid(['Query', 'Why'], doubtful.map(query => [queryLink(query), query.tables.doubt]))),
  ];
}

function row(table, catalog) {
  return h('tr',
    h('th', {scope: 'row'},
      link(tableHref(table.name), h('code', table.name)),
      catalog.dataSources.length > 1 && h('small', table.template)),
    USES.map(({key, label}) => h(`td.${key}`, {'data-label': label}, h('div.links',
      table[key].length === 0 && h('span.faint', '–'),
      table[key].slice(0, QUERIES_SHOWN).map(queryLink),
      table[key].length > QUERIES_SHOWN
        && h('span.link', link(tableHref(table.name), `and ${table[key].length - QUERIES_SHOWN} more`))))));
}

/** Tables of one name in several data sources share a view, and are kept apart in it. */
export function tableView(catalog, place) {
  const named = catalog.tables.filter(table => table.name === place.table);
  if (named.length === 0) {
    return [h('h1', 'Not found'),
      h('p.doc', `No query names a table “${place.table}”. `, h('span.link', link(TABLES, 'See all tables')), '.')];
  }
  const alike = catalog.tables.filter(other => other.name !== place.table
    && named.some(table => table.bare === other.bare && table.template === other.template));
  return [
    h('div',
      h('div.title',
        h('h1', link(TABLES, 'Tables / '), place.table),
        copyButton('Copy link', () => location.origin + tableHref(place.table))),
      alike.length > 0 && h('p.facts', 'It may be the same table as', alike.map(table => tableLink(table.name)))),
    ...named.flatMap(table => USES.map(({key, label}) => card(
      [label, catalog.dataSources.length > 1 && [' ', h('code.faint', table.template)]],
      h('span.faint', counted(table[key].length, 'query', 'queries')),
      table[key].length === 0
        ? h('p.empty', 'None')
        : queryTable(table[key], place.sort, sort => place.change({sort}), `${table.template} ${key}`)))),
  ];
}

/** For the view of a query. */
export function tablesCard({reads, writes, doubt}) {
  const listed = (label, names) => names.length > 0 && [h('dt', label), h('dd.links', names.map(tableLink))];
  return card('Tables', null, reads.length + writes.length === 0 && !doubt
    ? h('p.empty', 'None')
    : h('dl.pairs', listed('Reads', reads), listed('Writes', writes), doubt && [h('dt', 'In doubt'), h('dd', doubt)]));
}

function tableLink(name) {
  return h('span.link', link(tableHref(name), h('code', name)));
}

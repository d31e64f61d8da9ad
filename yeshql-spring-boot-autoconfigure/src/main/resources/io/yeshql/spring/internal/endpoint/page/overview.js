// The views of many queries: all of them, those that a search finds, and those of one file.

import {HOME, STATUSES} from './catalog.js';
import {h} from './dom.js';
import {figures} from './figures.js';
import {badge, card, counted, grid, link} from './parts.js';
import {repeatsNotice} from './repeats.js';
import {queryTable} from './table.js';

/** The place is where the reader is, as main.js keeps it in the URL. */
export function catalogView(catalog, found, place) {
  const all = counted(catalog.queries.length, 'query', 'queries');
  const searching = place.search.trim() !== '';
  return [
    h('div',
      h('h1', searching ? `Search for “${place.search.trim()}”` : 'All queries'),
      h('p.facts', {role: 'status'}, searching
        ? `${found.length} of ${all}`
        : `${all} in ${counted(catalog.files.length, 'file')}. Figures count from the start of this instance.`)),
    ...listed(found, place, searching ? 'No query has all of these words.' : 'The application has no query files.'),
    !searching && h('div.cards', catalog.dataSources.map(each => dataSource(each, place))),
  ];
}

export function fileView(file, place) {
  return [
    h('div',
      h('h1', file.name),
      h('p.facts',
        h('span', file.resource),
        h('span', 'Bean ', h('code', file.bean)),
        h('span', 'Template ', h('code', file.template))),
      file.doc && h('p.doc', file.doc)),
    ...listed(file.queries, place, 'This file has no queries.'),
  ];
}

export function missingView(what) {
  return [h('h1', 'Not found'), h('p.doc', `There is no ${what}. `, h('span.link', link(HOME, 'See all queries')), '.')];
}

function listed(queries, place, whenEmpty) {
  if (queries.length === 0) {
    return [h('section.card', h('p.empty', whenEmpty))];
  }
  const having = status => queries.filter(query => query.status === status);
  const present = STATUSES.filter(status => having(status).length > 0);
  const chosen = present.find(status => status === place.status);
  const shown = chosen ? having(chosen) : queries;
  const filters = present.map(status => badge('button', status, `${having(status).length} ${status}`, {
    'aria-pressed': status === chosen,
    'data-key': `status ${status}`,
    title: 'Show only these',
    click: () => place.change({status: status === chosen ? '' : status}),
  }));
  return [
    repeatsNotice(queries),
    figures(shown),
    card('Queries', filters, queryTable(shown, place.sort, sort => place.change({sort}))),
  ];
}

function dataSource(source, place) {
  const title = ['Data source ', h('code.faint', source.template)];
  if (!source.identified) {
    return card(title, null, h('p.empty', 'Its database has not been reached yet.'));
  }
  const finder = name => h('button.link', h('code', name), {
    title: 'Find the queries that mention it',
    click: () => place.change({search: name}),
  });
  return card(title, null,
    h('dl.pairs',
      h('dt', 'Database'), h('dd', `${source.product} ${source.productVersion}`),
      h('dt', 'Driver'), h('dd', `${source.driver} ${source.driverVersion}`),
      h('dt', 'Transactions'), h('dd', source.transactions ? 'supported' : 'not supported')),
    source.tables.length > 0 && grid(['Table', 'Columns that queries return'], source.tables.map(table =>
      [finder(table.name), h('code.long.faint', table.columns.join(', '))])));
}

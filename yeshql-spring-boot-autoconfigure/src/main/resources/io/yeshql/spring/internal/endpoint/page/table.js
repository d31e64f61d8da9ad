// The sortable table of queries.

import {STATUSES} from './catalog.js';
import {h, live, refill} from './dom.js';
import {FIGURES, figure} from './figures.js';
import {badge, counted, dot, link} from './parts.js';

/** Rows drawn at first, so that typing stays instant among thousands of queries. */
const FIRST_ROWS = 100;

const byName = new Intl.Collator('en', {numeric: true}).compare;

/** Each compares in the order that a first click gives: names from A, the worst status and the largest figure first. */
const COLUMNS = [
  {key: 'name', label: 'Query', compare: (a, b) => byName(a.file.name, b.file.name) || byName(a.name, b.name)},
  {key: 'status', label: 'Status', compare: (a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status)},
  ...FIGURES.map(({key, label}) => ({key, label, numeric: true, compare: (a, b) => b.statistics[key] - a.statistics[key]})),
];

/**
 * The sort is a column's key, after a minus for the reverse order. Without one the queries keep their order.
 * The name tells the tables of one view apart.
 */
export function queryTable(queries, sort, onSort, name = '') {
  const reversed = sort.startsWith('-');
  const column = COLUMNS.find(each => each.key === sort.replace(/^-/, ''));
  let limit = FIRST_ROWS;
  let drawn = [];
  let longest = 0;

  function draw(body) {
    longest = queries.reduce((most, query) => Math.max(most, query.statistics.totalMillis), 0);
    const ordered = column ? queries.toSorted((a, b) => column.compare(a, b) * (reversed ? -1 : 1)) : queries;
    const wanted = ordered.slice(0, limit);
    if (wanted.some((query, index) => query !== drawn[index])) {
      drawn = wanted;
      refill(body, wanted.map(query => row(query, column, () => longest)));
    }
  }

  const body = live(h('tbody'), draw);
  const more = queries.length > limit && h('button.more', `Show all ${counted(queries.length, 'query', 'queries')}`, {
    click() {
      limit = Infinity;
      draw(body);
      body.rows[FIRST_ROWS].querySelector('a').focus();
      more.remove();
    },
  });
  const headings = COLUMNS.map(each => heading(each, each === column, reversed, onSort, name));
  return [h('div.scroll', h('table.queries', h('thead', h('tr', headings)), body)), more];
}

function heading({key, label, numeric = false}, sorted, reversed, onSort, name) {
  return h(`th.${key}${numeric ? '.number' : ''}`,
    {scope: 'col', 'aria-sort': sorted ? (numeric === reversed ? 'ascending' : 'descending') : null},
    h('button', label, {'data-key': `sort ${name} ${key}`, click: () => onSort(sorted && !reversed ? `-${key}` : key)}));
}

function row(query, sortedBy, longest) {
  const share = live(h('i'), bar => bar.style.width = `${100 * query.statistics.totalMillis / (longest() || 1)}%`);
  const element = h('tr',
    h('td.name', link(query.href,
      dot(query.status), h('span.faint', `${query.file.name}.`), h('b', query.name),
      h('small', query.doc.split('\n')[0] || query.signature))),
    h('td.status', badge('span', query.status, query.status)),
    FIGURES.map(each => h(`td.number.${each.key}`,
      figure('span', each, () => query.statistics),
      each.key === 'totalMillis' && h('span.share', share))));
  element.cells[COLUMNS.indexOf(sortedBy)]?.classList.add('sorted');
  return element;
}

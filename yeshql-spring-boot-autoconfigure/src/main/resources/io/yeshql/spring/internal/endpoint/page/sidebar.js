// The files with their queries, and the way to the tables.

import {HOME, STATUSES, TABLES} from './catalog.js';
import {h} from './dom.js';
import {dot, link} from './parts.js';

/** With more queries than this, only the file in view lists its own. */
const ALL_OPEN = 40;

/** The current one is a file, a query or the tables, if any. */
export function sidebar(catalog, found, current) {
  const shown = new Set(found);
  const entry = (target, ...content) => {
    const element = link(target === catalog.tables ? TABLES : target?.href ?? HOME, content);
    if (target === current) {
      element.setAttribute('aria-current', 'page');
    }
    return element;
  };
  const files = catalog.files.map(file => {
    const queries = file.queries.filter(query => shown.has(query));
    const open = found.length <= ALL_OPEN || file === current || file === current?.file;
    const trouble = STATUSES.slice(0, 2).find(status => queries.some(query => query.status === status));
    return (queries.length > 0 || found.length === catalog.queries.length) && h('li',
      entry(file, h('span', file.name), !open && trouble && dot(trouble), h('small', `${queries.length}`)),
      open && h('ul', queries.map(query => h('li', entry(query, dot(query.status), h('span', query.name))))));
  });
  return [
    entry(undefined, h('span', 'All queries'), h('small', `${found.length}`)),
    entry(catalog.tables, h('span', 'Tables'), h('small', `${catalog.tables.length}`)),
    h('ul', files),
  ];
}

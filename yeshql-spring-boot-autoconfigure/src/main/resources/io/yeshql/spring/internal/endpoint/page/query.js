// The view of one query.

import {h} from './dom.js';
import {figures} from './figures.js';
import {signature, sqlSnippet} from './highlight.js';
import {sqlCard} from './listing.js';
import {badge, card, copyButton, grid, link} from './parts.js';
import {repeatNotice} from './repeats.js';
import {tablesCard} from './tables.js';

const SHAPES = {
  list: 'any number of rows',
  maybe: 'at most one row',
  one: 'exactly one row',
  stream: 'rows, read lazily',
  set: 'distinct rows',
  map: 'rows by their first column',
  page: 'a page of rows, and their total',
  slice: 'a page of rows',
  rowcount: 'the number of rows changed',
  none: 'nothing',
};

export function queryView(query) {
  const {file, verification} = query;
  return [
    h('div',
      h('div.title',
        h('h1', link(file.href, `${file.name} / `), query.name),
        badge('span', query.status, query.status),
        copyButton('Copy link', () => location.origin + query.href)),
      h('p.facts', h('span', `${query.resource}:${query.line}`), h('span', 'Bean ', h('code', file.bean))),
      query.doc && h('p.doc', query.doc)),
    verification.reason && h('p.notice.unverified', h('b', 'Not fully verified: '), verification.reason),
    ...verification.findings.map(({severity, line, column, message}) =>
      h(`p.notice.${severity}`, h('b', `Line ${line}:${column}, ${severity}: `), message)),
    repeatNotice(query),
    figures([query]),
    h('section.card', {'aria-label': 'Signature'}, h('pre.signature', signature(query.signature))),
    sqlCard(query),
    h('div.cards',
      h('div.stack', parameters(query), tablesCard(query.tables), optionalParts(query)),
      h('div.stack', result(query.result), bulk(query.bulk), query.choices.map(each => choice(each, file)))),
  ];
}

function parameterName(name) {
  return h('code.parameter', `:${name}`);
}

function parameters(query) {
  return card('Parameters', null, query.parameters.length === 0
    ? h('p.empty', 'None')
    : grid(['Name', 'Type', 'May be null'], query.parameters.map(({name, type, nullable}) =>
      [parameterName(name), h('code.type', type), nullable ? 'yes' : h('span.faint', 'no')])));
}

function optionalParts({optionalParts: parts, file}) {
  return parts.length > 0 && card('Optional parts', h('span.faint', 'left out for null, false or an empty list'),
    grid(['If', 'SQL'], parts.map(part =>
      [part.otherwise ? h('span', 'not ', parameterName(part.parameter)) : parameterName(part.parameter),
        sqlSnippet(part.sql, file.dataSource.product)])));
}

function bulk(route) {
  return Boolean(route) && card('Bulk insert', h('span.faint', route.taken ? 'the last call' : 'at best; not called yet'),
    h('dl.pairs', h('dt', 'Way'), h('dd', h('code.type', route.way)),
      route.reason !== '' && [h('dt', 'Because'), h('dd', route.reason)]));
}

function choice({parameter, options}, file) {
  return card(['Choices for ', parameterName(parameter)], null,
    grid(['Constant', 'SQL'], options.map(({name, sql}) =>
      [h('code.type', name), sqlSnippet(sql, file.dataSource.product)])));
}

function result({type, shape, columns}) {
  return card('Result', h('span.faint', SHAPES[shape]),
    h('dl.pairs', h('dt', 'Type'), h('dd', h('code.type.long', type))),
    columns.length > 0 && grid(['Column', 'Database type', 'From'], columns.map(column => [
      h('code', column.name),
      [h('code.type', column.databaseType), column.reportedNullable && h('span.faint', ' nullable')],
      h('code.faint', column.table && [column.table, column.column].filter(Boolean).join('.')),
    ])));
}

// Calls, errors, rows and times.

import {h, live, setText} from './dom.js';

const whole = new Intl.NumberFormat('en');
const compact = new Intl.NumberFormat('en', {notation: 'compact', maximumSignificantDigits: 3});
const rounded = new Intl.NumberFormat('en', {maximumSignificantDigits: 3});
const UNITS = [[3_600_000, 'h'], [60_000, 'min'], [1000, 's']];

function count(number) {
  return (number < 1_000_000 ? whole : compact).format(number);
}

function time(millis, {calls}) {
  const [size, unit] = UNITS.find(([least]) => millis >= least) ?? [1, 'ms'];
  return calls === 0 ? '–' : `${rounded.format(millis / size)} ${unit}`;
}

/** Each key is a field of a query's statistics. */
export const FIGURES = [
  {key: 'calls', label: 'Calls', format: count},
  {key: 'errors', label: 'Errors', format: count},
  {key: 'rows', label: 'Rows', format: count},
  {key: 'meanMillis', label: 'Mean', format: time},
  {key: 'maxMillis', label: 'Max', format: time},
  {key: 'totalMillis', label: 'Total time', format: time},
];

export function figure(tag, {key, format}, statistics) {
  return live(h(tag), element => {
    const current = statistics();
    setText(element, format(current[key], current));
    element.dataset.mark = current[key] === 0 ? 'zero' : key === 'errors' ? 'alarm' : '';
  });
}

/** All figures of some queries together. */
export function figures(queries) {
  return h('dl.figures', FIGURES.map(each =>
    h(`div.${each.key}`, h('dt', each.label), figure('dd', each, () => together(queries)))));
}

function together(queries) {
  const sum = {calls: 0, errors: 0, rows: 0, totalMillis: 0, maxMillis: 0};
  for (const {statistics} of queries) {
    ['calls', 'errors', 'rows', 'totalMillis'].forEach(key => sum[key] += statistics[key]);
    sum.maxMillis = Math.max(sum.maxMillis, statistics.maxMillis);
  }
  return queries.length === 1 ? queries[0].statistics : {...sum, meanMillis: sum.calls && sum.totalMillis / sum.calls};
}

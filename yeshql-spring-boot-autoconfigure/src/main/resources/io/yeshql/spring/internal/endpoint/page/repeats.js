// The queries that have run in a loop. These notices come and go with the figures.

import {h, live, refill, setText} from './dom.js';
import {counted, queryLink} from './parts.js';

function extent({repeats, maxRepeatCalls}) {
  return `${counted(repeats, 'time')}, with up to ${counted(maxRepeatCalls, 'call')}`;
}

export function repeatNotice(query) {
  const [heading, message] = [h('b'), h('span')];
  return live(h('p.notice.warning.repeats', heading, message), notice => {
    notice.hidden = query.statistics.repeats === 0;
    setText(heading, `Ran in a loop ${extent(query.statistics)}: `);
    setText(message, query.statistics.repeatWarning);
  });
}

/** The most frequent first. */
export function repeatsNotice(queries) {
  let drawn;
  return live(h('div.notice.warning.repeats'), notice => {
    const repeated = queries.filter(query => query.statistics.repeats > 0)
      .sort((a, b) => b.statistics.repeats - a.statistics.repeats);
    const state = repeated.map(query => query.href + extent(query.statistics)).join();
    notice.hidden = repeated.length === 0;
    if (state !== drawn) {
      drawn = state;
      refill(notice, [h('b', 'Ran in a loop'), h('ul', repeated.map(query =>
        h('li', queryLink(query), ' ', h('span.faint', extent(query.statistics)))))]);
    }
  });
}

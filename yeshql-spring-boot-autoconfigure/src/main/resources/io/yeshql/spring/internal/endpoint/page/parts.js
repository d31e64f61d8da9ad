// Small pieces that several views share.

import {h} from './dom.js';

/** A link that the page follows itself, without loading again. */
export function link(href, ...content) {
  return h('a', {href, 'data-route': '', 'data-key': href}, content);
}

export function queryLink(query) {
  return h('span.query', link(query.href, h('span.faint', `${query.file.name}.`), query.name));
}

export function dot(status) {
  return h(`i.dot.${status}`, {role: 'img', 'aria-label': status, title: status});
}

export function badge(tag, status, text, attributes) {
  return h(`${tag}.badge.${status}`, attributes, h(`i.dot.${status}`), text);
}

export function card(title, tools, ...content) {
  return h('section.card', h('header', h('h2', title), tools), content);
}

export function grid(headings, rows) {
  return h('div.scroll', h('table',
    h('thead', h('tr', headings.map(heading => h('th', {scope: 'col'}, heading)))),
    h('tbody', rows.map(cells => h('tr', cells.map(cell => h('td', cell)))))));
}

/** Browsers offer the clipboard on HTTPS and localhost only; elsewhere there is no button. */
export function copyButton(label, text) {
  const button = h('button.small', label, {
    async click() {
      button.textContent = await navigator.clipboard.writeText(text()).then(() => 'Copied', () => 'Not allowed');
      setTimeout(() => button.textContent = label, 1500);
    },
  });
  return navigator.clipboard && button;
}

export function counted(number, one, many = `${one}s`) {
  return `${number.toLocaleString('en')} ${number === 1 ? one : many}`;
}

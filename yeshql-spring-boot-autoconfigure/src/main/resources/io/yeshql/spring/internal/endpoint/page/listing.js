// A query's SQL, as written and as sent.

import {h} from './dom.js';
import {painted, sqlLines} from './highlight.js';
import {card, copyButton} from './parts.js';

const FORMS = [
  {label: 'As written', text: query => query.source, decorate: annotate},
  {label: 'As sent', text: query => query.describe, hint: 'With every optional part, the first of each choice, and lists of one'},
];

export function sqlCard(query) {
  const listing = h('pre.listing.scroll', {tabindex: 0});
  const buttons = FORMS.map(form => h('button.small', form.label, {title: form.hint, click: () => show(form)}));
  let shown;

  function show(form) {
    shown = form;
    buttons.forEach((button, index) => button.setAttribute('aria-pressed', FORMS[index] === form));
    const lines = sqlLines(form.text(query), query.file.dataSource.product);
    const elements = lines.map(line => h('span.line', painted(line), '\n'));
    form.decorate?.(elements, lines, query);
    listing.replaceChildren(h('code', elements));
  }

  show(FORMS[0]);
  return card('SQL', [buttons, copyButton('Copy', () => shown.text(query))], listing);
}

/** Numbers the lines as in the file, and marks those under an @if and those that verification points at. */
function annotate(elements, lines, query) {
  let depth = 0;
  lines.forEach((line, index) => {
    const number = query.sourceLine + index;
    const directive = line.find(piece => piece.kind === 'directive')?.text ?? '';
    const tests = /^--\s*@if\b/i.test(directive);
    const finding = query.verification.findings.find(each => each.line === number);
    elements[index].dataset.number = number;
    if (finding || tests || depth > 0) {
      elements[index].classList.add(finding?.severity ?? 'optional');
    }
    if (tests && line.every(piece => piece.kind === 'directive' || !piece.text.trim())) {
      depth++;
    } else if (/^--\s*@end\b/i.test(directive)) {
      depth--;
    }
  });
}

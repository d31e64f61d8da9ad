// Colours for SQL and signatures. It only cuts text into pieces, so a wrong guess changes a colour and nothing else.

import {h} from './dom.js';

const KEYWORDS = new Set(`add all alter and any array as asc begin between by call cascade case cast check commit
  conflict constraint create cross default delete desc distinct do drop duplicate else end escape except exists fetch
  filter first for foreign from full group having if ignore ilike in index inner insert intersect interval into is join
  key lateral left like limit locked matched merge natural next not nothing nulls offset on only or order outer over
  partition primary recursive references replace returning right rows select set skip table then truncate union unique
  update using values view when where window with`.split(/\s+/));
const LITERALS = new Set(['true', 'false', 'null']);

const ESCAPED = String.raw`'(?:[^'\\]|\\.)*'`;
const WORD = String.raw`[\p{L}_][\p{L}\p{N}_]*`;

function lexer(mysql) {
  return new RegExp([
    String.raw`(?<directive>--[ \t]*@[^\n]*)`,
    String.raw`(?<comment>--[^\n]*|/\*.*?\*/${mysql ? '|#[^\\n]*' : ''})`,
    String.raw`(?<string>[eE]${ESCAPED}|${mysql ? ESCAPED : "'[^']*'"}|\$(?<tag>\w*)\$.*?\$\k<tag>\$)`,
    '(?<quoted>"[^"]*"|`[^`]*`)',
    String.raw`(?<parameter>(?<![\p{L}\p{N}_\]:\\]):${WORD}(?:\.${WORD})*|(?<!\?)\?(?!\?))`,
    String.raw`(?<literal>\d+(?:\.\d+)?)`,
    String.raw`(?<word>\.?${WORD})`,
    '.',
  ].join('|'), 'gsu');
}

const STANDARD = lexer(false);
const MYSQL = lexer(true);

function kindOf({groups, 0: text}) {
  if (groups.word) {
    return KEYWORDS.has(text.toLowerCase()) ? 'keyword' : LITERALS.has(text.toLowerCase()) ? 'literal' : null;
  }
  return ['directive', 'comment', 'string', 'parameter', 'literal'].find(kind => groups[kind]);
}

/** For each line, its pieces as {kind, text}. */
export function sqlLines(sql, product) {
  const lines = [[]];
  for (const match of sql.replace(/\r\n?/g, '\n').matchAll(/mysql|mariadb/i.test(product) ? MYSQL : STANDARD)) {
    const kind = kindOf(match);
    match[0].split('\n').forEach((text, index) => {
      if (index > 0) {
        lines.push([]);
      }
      lines.at(-1).push({kind, text});
    });
  }
  return lines;
}

export function painted(pieces) {
  return pieces.map(({kind, text}) => kind ? h(`span.${kind}`, text) : text);
}

export function sqlSnippet(sql, product) {
  return h('code.long', sqlLines(sql, product).map((line, index) => [index > 0 && '\n', painted(line)]));
}

export function signature(text) {
  const pieces = text.matchAll(
    /(?<comment>@[\w.]+)|(?<method>[^\s(]+(?=\())|(?<parameter>(?<= )[^\s<>,()]+(?=, |\)$)(?![^<]*>))|(?<type>[^\s<>,()]+)|./gs);
  return painted(Array.from(pieces, ({groups, 0: piece}) =>
    ({kind: Object.keys(groups).find(kind => groups[kind]), text: piece})));
}

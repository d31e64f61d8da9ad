package io.yeshql.internal.outline;

import io.yeshql.internal.lex.Code;
import io.yeshql.internal.lex.Lexer;
import io.yeshql.internal.lex.Lexicon;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/** Makes nodes of the lexer's tokens: it pairs brackets, and joins the characters of an operator or a number. */
final class Nesting {
    /** Deeper brackets stay plain signs, which bounds all recursion over nodes. */
    private static final int DEEPEST = 64;

    private static final String OPERATOR = "+-*/<>=~!@#%^&|?";
    private static final List<String> COMMON_OPERATORS =
            List.of("<=>", "->>", "<=", ">=", "<>", "!=", "==", "||", "&&", "<<", ">>", "->", "=>");

    private final Code code;
    private final Syntax syntax;
    private final Origin origin;
    private final boolean freeOperators;

    /** What the tokens were read from, which decides what a placeholder is. */
    enum Origin {
        /** It is a colon and a name. */
        FILE,
        /** It is a question mark. */
        SENT,
        /** A comment that the database executes, in which drivers bind nothing. */
        COMMENT
    }

    Nesting(Code code, Syntax syntax, Origin origin) {
        this.code = code;
        this.syntax = syntax;
        this.origin = origin;
        this.freeOperators = syntax.lexicon().contains(Lexicon.QUESTION_OPERATORS);
    }

    static List<Node> read(Source source, int start, int end, Syntax syntax, Origin origin) {
        List<Token> tokens = new Lexer(source, end, syntax, Lexer.Directives.NONE).readFrom(start);
        return tokens.isEmpty() ? List.of() : new Nesting(new Code(tokens), syntax, origin).all();
    }

    List<Node> all() {
        return between(0, code.size(), 0);
    }

    private List<Node> between(int from, int to, int depth) {
        List<Node> nodes = new ArrayList<>();
        int i = from;
        while (i < to) {
            Token token = code.get(i);
            int partner = code.partner(i);
            if (partner > i && partner < to && depth < DEEPEST) {
                nodes.add(new Node(
                        Node.Form.GROUP,
                        token.text(),
                        i,
                        token.start(),
                        code.get(partner).end(),
                        between(i + 1, partner, depth + 1)));
                i = partner + 1;
            } else if (token.kind() == Token.Kind.LITERAL && token.first() == '/' && origin == Origin.SENT) {
                nodes.addAll(executed(token));
                i++;
            } else {
                i = leaf(i, nodes);
            }
        }
        return nodes;
    }

    /** After the exclamation mark may stand the first version that runs it. */
    private List<Node> executed(Token comment) {
        String text = comment.source().text();
        int start = text.indexOf('!', comment.start()) + 1;
        while (Character.isDigit(text.charAt(start))) {
            start++;
        }
        return read(comment.source(), start, comment.end() - 2, syntax, Origin.COMMENT);
    }

    /** Adds the node that starts at this token, and gives the token after it. */
    private int leaf(int i, List<Node> nodes) {
        Token token = code.get(i);
        int end = endOfNumber(i);
        if (end > i) {
            return add(Node.Form.NUMBER, i, end, nodes);
        }
        if (token.kind() == Token.Kind.SYMBOL) {
            boolean placeholder = origin == Origin.SENT && token.is('?') && !isDoubled(i);
            return placeholder
                    ? add(Node.Form.PLACEHOLDER, i, i + 1, nodes)
                    : add(Node.Form.SIGN, i, endOfSign(i), nodes);
        }
        Node.Form form = switch (token.kind()) {
            case WORD -> Node.Form.WORD;
            case QUOTED_NAME -> Node.Form.QUOTED_NAME;
            case LITERAL -> Node.Form.STRING;
            case PARAMETER -> origin == Origin.FILE ? Node.Form.PLACEHOLDER : Node.Form.WORD;
            default -> Node.Form.SIGN;
        };
        return add(form, i, i + 1, nodes);
    }

    private int add(Node.Form form, int first, int end, List<Node> nodes) {
        Token token = code.get(first);
        String text = token.text();
        for (int i = first + 1; i < end; i++) {
            text = text.concat(code.get(i).text());
        }
        nodes.add(new Node(form, text, first, token.start(), code.get(end - 1).end(), List.of()));
        return end;
    }

    private boolean isDoubled(int i) {
        return freeOperators && touches(i, '?');
    }

    private boolean touches(int i, char next) {
        return code.touchesNext(i) && code.get(i + 1).is(next);
    }

    private int endOfSign(int i) {
        if (code.get(i).is(':')) {
            return touches(i, ':') || touches(i, '=') ? i + 2 : i + 1;
        }
        if (!code.get(i).isAnyOf(OPERATOR)
                || !code.touchesNext(i)
                || !code.get(i + 1).isAnyOf(OPERATOR)) {
            return i + 1;
        }
        if (freeOperators) {
            return endOfFreeOperator(i);
        }
        for (String operator : COMMON_OPERATORS) {
            if (code.get(i).is(operator.charAt(0))
                    && touches(i, operator.charAt(1))
                    && (operator.length() == 2 || touches(i + 1, operator.charAt(2)))) {
                return i + operator.length();
            }
        }
        return i + 1;
    }

    /** Any run of signs, except that {@code =-1} ends before its minus: only an unusual operator may end in one. */
    private int endOfFreeOperator(int start) {
        int end = start;
        boolean unusual = false;
        while (end - start < DEEPEST
                && code.get(end).isAnyOf(OPERATOR)
                && (end == start || code.touchesNext(end - 1))) {
            boolean mark = origin == Origin.SENT && code.get(end).is('?');
            if (mark && !isDoubled(end)) {
                break;
            }
            unusual |= !code.get(end).isAnyOf("+-*/<>=");
            end += mark ? 2 : 1;
        }
        while (!unusual && end > start + 1 && code.get(end - 1).isAnyOf("+-")) {
            end--;
        }
        return end;
    }

    /** The lexer cuts {@code 1.5e-3} at its dot and its minus. */
    private int endOfNumber(int start) {
        int end = isDigits(start) ? start + 1 : start;
        boolean afterValue = end == start
                && code.touchesNext(start - 1)
                && (code.get(start - 1).isName() || code.get(start - 1).isAnyOf(")]"));
        if (code.get(end).is('.') && !afterValue && (end == start || code.touchesNext(start))) {
            end += code.touchesNext(end) && isDigits(end + 1) ? 2 : end > start ? 1 : 0;
        }
        if (end > start && (touches(end - 1, '-') || touches(end - 1, '+')) && isDigits(end + 1)) {
            String last = code.get(end - 1).text();
            end += last.endsWith("e") || last.endsWith("E") ? 2 : 0;
        }
        return end;
    }

    /** Digits, perhaps with an exponent. */
    private boolean isDigits(int i) {
        Token token = code.get(i);
        boolean digits = token.kind() == Token.Kind.WORD && token.first() >= '0' && token.first() <= '9';
        for (int at = token.start() + 1; digits && at < token.end(); at++) {
            digits = "0123456789eE".indexOf(token.source().text().charAt(at)) >= 0;
        }
        return digits;
    }
}

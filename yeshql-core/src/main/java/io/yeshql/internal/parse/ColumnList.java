package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.parse.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names the components of a tuple after a select or RETURNING list. */
final class ColumnList {

    private static final Keywords MODIFIERS = new Keywords("ALL DISTINCT DISTINCTROW HIGH_PRIORITY STRAIGHT_JOIN"
            + " SQL_CALC_FOUND_ROWS SQL_NO_CACHE SQL_CACHE SQL_SMALL_RESULT SQL_BIG_RESULT SQL_BUFFER_RESULT");
    private static final Keywords ENDS =
            new Keywords("FROM WHERE GROUP HAVING ORDER LIMIT UNION INTERSECT EXCEPT INTO FETCH");
    private static final Keywords VALUES = new Keywords("NULL TRUE FALSE END UNKNOWN ISNULL NOTNULL");
    private static final Keywords ENDS_A_TYPE = new Keywords("PRECISION VARYING ZONE");
    private static final Keywords OPERATORS = new Keywords("AND OR NOT IS LIKE ILIKE BETWEEN COLLATE ZONE OVER"
            + " FROM TO ESCAPE DIV MOD XOR REGEXP RLIKE GLOB MATCH BINARY FOR INTERVAL");

    private ColumnList() {}

    /** Header names stay; the others come from the columns, else from their position, and are made unique. */
    static Type.Tuple named(Type.Tuple tuple, List<String> columns) {
        Set<String> taken = new HashSet<>();
        for (Type.Component component : tuple.components()) {
            taken.add(Names.key(component.name()));
        }
        Map<String, Integer> repeats = new HashMap<>();
        List<Type.Component> named = new ArrayList<>();
        for (Type.Component component : tuple.components()) {
            String name = component.name();
            if (!component.namedInHeader()) {
                int i = named.size();
                String base = i < columns.size() ? Names.camelCase(columns.get(i)) : "";
                if (base.isEmpty() || Characters.endOfName(base, 0, base.length()) < base.length()) {
                    base = "column".concat(Integer.toString(i + 1));
                }
                name = base;
                while (!taken.add(Names.key(name))) {
                    int repeat = repeats.getOrDefault(Names.key(base), 1) + 1;
                    repeats.put(Names.key(base), repeat);
                    name = base.concat(Integer.toString(repeat));
                }
            }
            named.add(new Type.Component(name, component.type(), component.namedInHeader()));
        }
        return new Type.Tuple(List.copyOf(named));
    }

    /** Stops at a star or an optional part, after which positions are not known. */
    static List<String> names(Code code, int keyword) {
        List<String> names = new ArrayList<>();
        int start = afterModifiers(code, keyword + 1);
        int i = start;
        while (true) {
            boolean last = i >= code.size() || endsList(code, i);
            if (last || code.get(i).is(',')) {
                if (i == start || code.get(i - 1).is('*') || code.marksBetween(keyword, i - 1)) {
                    return names;
                }
                names.add(name(code, start, i));
                if (last) {
                    return names;
                }
                start = i + 1;
            }
            i = code.after(i);
        }
    }

    /** The end of the dotted name that starts here, which is here if none does. */
    static int endOfColumn(Code code, int start) {
        if (!isIdentifier(code.get(start))) {
            return start;
        }
        int end = start + 1;
        while (code.get(end).is('.') && isIdentifier(code.get(end + 1))) {
            end += 2;
        }
        return end;
    }

    private static int afterModifiers(Code code, int from) {
        int i = from;
        while (code.get(i).isAnyOf(MODIFIERS)) {
            i = code.get(i + 1).is("ON") ? code.after(i + 2) : i + 1;
        }
        boolean top = code.get(i).is("TOP") && code.get(i + 1).isCode() && !isIdentifier(code.get(i + 1));
        return top && !code.get(i + 1).isAnyOf(",.+-*/|:") ? code.after(i + 1) : i;
    }

    private static boolean endsList(Code code, int i) {
        Token before = code.get(i - 1);
        return code.get(i).is(')')
                || (code.get(i).isAnyOf(ENDS)
                        && !(before.is('.') || before.is("AS") || before.is("DISTINCT") || before.is("WITHIN")));
    }

    private static String name(Code code, int start, int end) {
        Token last = code.get(end - 1);
        Token before = code.get(end - 2);
        int column = endOfColumn(code, start);
        if (column == end || (end - start > 2 && before.is("AS"))) {
            return last.text();
        }
        boolean cast = column > start
                && code.get(column).is(':')
                && code.get(column + 1).is(':');
        boolean afterValue = before.isAnyOf(")]") || (before.kind() != Kind.SYMBOL && !before.isAnyOf(OPERATORS));
        if (end - start > 1
                && isIdentifier(last)
                && afterValue
                && !last.isAnyOf(ENDS_A_TYPE)
                && !code.get(end - 3).is("INTERVAL")) {
            return last.text();
        }
        return cast && end == column + 3 ? code.get(column - 1).text() : "";
    }

    private static boolean isIdentifier(Token token) {
        return token.isName() && !Character.isDigit(token.first()) && !token.isAnyOf(VALUES);
    }
}

package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Result;

/**
 * The line that opens a query.
 *
 * @param remark what follows a further {@code --} on it
 */
record Header(Result result, String remark) {

    /** Takes {@code name:}. The titles that pg_dump writes ({@code Name: users; Type: TABLE}) are not headers. */
    static boolean startsNamed(Cursor cursor) {
        return cursor.takeKeyword("name") && cursor.takeColon() && !cursor.restOfLineHas("; Type: ");
    }

    /** Takes {@code name:} and the name, or nothing from a header that starts with {@code ::}. */
    static String name(Cursor cursor) {
        if (cursor.sees("::")) {
            return "";
        }
        startsNamed(cursor);
        int start = cursor.offset();
        String name = cursor.word("-");
        String method = Names.camelCase(name);
        if (method.isEmpty() || !Character.isLetter(method.codePointAt(0))) {
            throw new Mistake(start, "expected a name that starts with a letter, as in '-- name:findUser'");
        }
        return name;
    }

    /** Reads what follows the name. */
    static Header read(Cursor cursor, TypeScope scope) {
        Result result = new Result.Unstated();
        if (cursor.take("::")) {
            result = cursor.atEnd() ? result : new TypeReader(cursor, scope).result();
        } else if (cursor.sees(":")) {
            int start = cursor.offset();
            cursor.take(":");
            throw new Mistake(start, "a result follows '::'" + inOurWords(cursor.name()));
        } else if (!cursor.atEnd()) {
            throw cursor.expected("'::' and a result after the query's name");
        }
        cursor.expectEnd();
        return new Header(result, cursor.remark());
    }

    private static String inOurWords(String sqlcCommand) {
        return switch (sqlcCommand) {
            case "one" -> "; for ':one' write ':: One (Long, String)' or ':: Maybe (Long, String)', with your types";
            case "many" -> "; for ':many' write ':: [(Long, String)]', with your types";
            case "exec" -> "; for ':exec' write ':: ()'";
            case "execrows" -> "; for ':execrows' write ':: rowcount Long'";
            default -> ", as in '-- name:findUser :: Maybe (Long, String)'";
        };
    }
}

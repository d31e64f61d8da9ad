package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Result.Shape;
import io.yeshql.internal.definition.RowSource;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.definition.Type.Component;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The grammar of types and results. A tuple's component that the header does not name gets an empty name. */
final class TypeReader {

    private final Cursor cursor;
    private final TypeScope scope;
    private int depth;

    TypeReader(Cursor cursor, TypeScope scope) {
        this.cursor = cursor;
        this.scope = scope;
    }

    Result result() {
        int start = cursor.offset();
        if (cursor.takeKeyword("rowcount")) {
            Result count = cursor.atEnd() ? new Result.RowCount(false) : rowCount(type());
            if (count == null) {
                throw new Mistake(start, "a row count is 'rowcount Integer' or 'rowcount Long'");
            }
            return count;
        }
        if (cursor.takePrefix("Map")) {
            return map();
        }
        for (Shape shape : Shape.values()) {
            if (shape != Shape.LIST && !shape.isKeyed() && cursor.takePrefix(shape.name())) {
                return rows(shape, cursor.offset(), type());
            }
        }
        if (cursor.take("(")) {
            return cursor.take(")") ? new Result.Nothing() : rows(Shape.LIST, start, tuple());
        }
        if (cursor.take("[")) {
            Type row = type();
            cursor.expect("]", "[String]");
            return rows(Shape.LIST, start, row);
        }
        Type type = type();
        Result count = rowCount(type);
        return count != null ? count : rows(Shape.MAYBE, start, type);
    }

    private Result map() {
        int start = cursor.offset();
        Type key = key();
        if (!cursor.seesType()) {
            throw cursor.expected("the type of the values, as in 'Map Long String'");
        }
        boolean groups = cursor.take("[");
        Type row = type();
        if (groups) {
            cursor.expect("]", "Map Long [String]");
        }
        if (key.nonNull() instanceof Type.Inferred || row instanceof Type.Inferred) {
            throw new Mistake(start, "a map takes no '_'; write its types, or name a '@row' that is inferred");
        }
        requireValue(start, key);
        if (!(row instanceof Type.Tuple)) {
            requireValue(start, row);
        }
        return new Result.Rows(groups ? Shape.GROUPS : Shape.MAP, row, key);
    }

    /** The one type that may stand before another. */
    private Type key() {
        Location at = cursor.location();
        String name = cursor.path();
        Type key = name.isEmpty() ? atom() : name.equals("_") ? new Type.Inferred() : scope.resolve(name, at, depth);
        return cursor.take("?") ? new Type.Maybe(key) : key;
    }

    /** Within a type, a map is one column. */
    private Type textMap() {
        int start = cursor.offset();
        Type text = new Type.Builtin(Scalar.STRING);
        if (!key().equals(text) || !cursor.seesType() || !key().equals(text)) {
            throw new Mistake(
                    start, "a column can hold a 'Map String String'; any other map is a whole result, or 'Json'");
        }
        return new Type.TextMap();
    }

    Type parameter() {
        int start = cursor.offset();
        Type type = type();
        if (!(type.nonNull() instanceof Type.Choice)) {
            requireValue(start, type);
        }
        return type;
    }

    /** The type of a property or a column. */
    Type value() {
        int start = cursor.offset();
        Type type = type();
        requireValue(start, type);
        return type;
    }

    /** What a {@code @row} has in place of its components, if anything. */
    @Nullable
    RowSource rowSource() {
        if (cursor.take("_")) {
            return new RowSource.Returned();
        }
        if (!cursor.takeKeyword("table")) {
            return null;
        }
        Location at = cursor.location();
        List<String> path = cursor.sqlPath();
        if (path.isEmpty()) {
            throw cursor.expected("the name of a table or a view, as in '@row Owner = table owners'");
        }
        return new RowSource.Table(String.join(".", path), at);
    }

    /** The components of a {@code @row}. */
    List<Component> row() {
        int start = cursor.offset();
        cursor.expect("(", "@row User = (id :: Long, name :: String)");
        List<Component> components = components();
        for (Component component : components) {
            if (!component.namedInHeader()) {
                throw new Mistake(start, "every component of a row needs a name, as in '(id :: Long)'");
            }
        }
        return components;
    }

    private static @Nullable Result rowCount(Type type) {
        if (type instanceof Type.Builtin builtin) {
            Scalar scalar = builtin.scalar();
            boolean wide = scalar == Scalar.LONG || scalar == Scalar.BIG_INTEGER;
            return wide || scalar == Scalar.INTEGER || scalar == Scalar.SHORT ? new Result.RowCount(wide) : null;
        }
        return null;
    }

    private static Result rows(Shape shape, int start, Type row) {
        if (!(row instanceof Type.Tuple || row instanceof Type.Inferred)) {
            requireValue(start, row);
        }
        return new Result.Rows(shape, row);
    }

    private Type type() {
        if (++depth > Report.DEEPEST) {
            throw new Mistake(cursor.offset(), "types nest at most " + Report.DEEPEST + " deep");
        }
        int start = cursor.offset();
        boolean maybe = cursor.takePrefix("Maybe");
        Type type = maybe
                ? type()
                : cursor.takePrefix("Json") ? new Type.Json(atom()) : cursor.takePrefix("Map") ? textMap() : atom();
        maybe |= cursor.take("?");
        depth--;
        if (maybe && type instanceof Type.Tuple) {
            throw new Mistake(start, "a tuple cannot be null, only its components; 'Maybe (A, B)' is at most one row");
        }
        return maybe && !type.nullable() ? new Type.Maybe(type) : type;
    }

    private Type atom() {
        if (cursor.take("(")) {
            return tuple();
        }
        if (cursor.take("[")) {
            Type element = type();
            cursor.expect("]", "[String]");
            return new Type.ListOf(element);
        }
        Location at = cursor.location();
        String name = cursor.path();
        if (name.isEmpty()) {
            throw cursor.expected("a type");
        }
        if (cursor.take("[]")) {
            if (!name.equals("byte")) {
                throw new Mistake(at.offset(), "a list or an array is written '[" + name + "]'");
            }
            return new Type.Builtin(Scalar.BYTES);
        }
        if (cursor.sees("<")) {
            throw new Mistake(at.offset(), "a type takes no '<…>'; write '[T]', 'Maybe T', 'Stream T' or 'T?'");
        }
        if (cursor.seesType()) {
            String hint = Suggestions.didYouMean(
                    name, List.of("Maybe", "One", "Stream", "Page", "Slice", "Json", "rowcount"));
            if (!hint.isEmpty() && !hint.toLowerCase(Locale.ROOT).contains("'" + name.toLowerCase(Locale.ROOT) + "'")) {
                throw new Mistake(at.offset(), "unknown word '" + name + "'" + hint);
            }
            throw new Mistake(
                    at.offset(), "'" + name + "' cannot stand before a type here; is a ',' or a '::' missing?");
        }
        return name.equals("_") ? new Type.Inferred() : scope.resolve(name, at, depth);
    }

    private Type tuple() {
        int start = cursor.offset();
        List<Component> components = components();
        if (components.size() == 1) {
            return components.get(0).type();
        }
        for (Component component : components) {
            requireValue(start, component.type());
        }
        return new Type.Tuple(components);
    }

    private List<Component> components() {
        List<Component> components = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        do {
            int start = cursor.offset();
            String label = cursor.label();
            String name = Names.camelCase(label);
            if (!label.isEmpty() && (name.isEmpty() || !Character.isLetter(name.codePointAt(0)))) {
                throw new Mistake(start, "a component's name starts with a letter");
            }
            if (!label.isEmpty() && !taken.add(Names.key(name))) {
                throw new Mistake(start, "there is already a component '" + name + "'");
            }
            int typeStart = cursor.offset();
            Type type = type();
            if (!label.isEmpty()) {
                requireValue(typeStart, type);
            }
            components.add(new Component(name, type, !label.isEmpty()));
        } while (cursor.take(","));
        if (!cursor.take(")")) {
            throw cursor.expected("',' or ')'");
        }
        return List.copyOf(components);
    }

    private static void requireValue(int start, Type type) {
        Type inner = TypeScope.innermost(type);
        if (inner instanceof Type.Tuple) {
            throw new Mistake(start, "a tuple can only be a whole row of a result; declare a '@row' and use its name");
        }
        if (inner instanceof Type.Inferred) {
            throw new Mistake(start, "'_' can only stand for a whole row of a result, as in '[_]' or 'One _'");
        }
        if (inner instanceof Type.Choice) {
            throw new Mistake(start, "'" + inner.spelling() + "' is a choice, which only a parameter itself can be");
        }
    }
}

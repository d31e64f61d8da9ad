package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes legal Java names of the names in a query file. A name that Java keeps for itself gains an underscore. */
public final class JavaNames {

    /** Keywords and literals, and Object's methods, which neither an interface nor a record may declare anew. */
    private static final Set<String> RESERVED = Set.of("""
            _ abstract assert boolean break byte case catch char class const continue default do double else enum \
            extends false final finally float for goto if implements import instanceof int interface long native new \
            null package private protected public return short static strictfp super switch synchronized this throw \
            throws transient true try void volatile while \
            clone finalize getClass hashCode notify notifyAll toString wait\
            """.split(" ", -1));

    private JavaNames() {}

    /** {@code get_user} and {@code get-user} give {@code getUser}; {@code import} gives {@code import_}. */
    public static String method(String queryName) {
        String name = identifier(Names.camelCase(queryName));
        return name.equals("equals") ? "equals_" : name;
    }

    /** The name as it is, where Java allows that for a variable, a record component and an enum constant. */
    public static String identifier(String name) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
            int each = name.codePointAt(i);
            out.appendCodePoint(
                    Character.isJavaIdentifierPart(each) && !Character.isIdentifierIgnorable(each) ? each : '_');
        }
        if (out.isEmpty() || !Character.isJavaIdentifierStart(out.codePointAt(0))) {
            out.insert(0, '_');
        }
        return RESERVED.contains(out.toString()) ? out + "_" : out.toString();
    }

    /** Distinct names in Java's style for parameters or components; a repeated one is numbered from 2. */
    public static List<String> variables(List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        for (String name : names) {
            String wanted = identifier(Names.camelCase(name));
            String candidate = wanted;
            for (int number = 2; !taken.add(candidate); number++) {
                candidate = wanted + number;
            }
        }
        return List.copyOf(taken);
    }

    /** The names of the components of a generated record. */
    public static List<String> components(List<Type.Component> components) {
        return variables(components.stream().map(Type.Component::name).toList());
    }

    /** The names of the arguments of a generated method. */
    public static List<String> parameters(Query query) {
        return variables(query.parameters().stream().map(Parameter::name).toList());
    }

    /** With a capital, so that it is no keyword and hides no package. */
    static String type(String name) {
        int first = name.codePointAt(0);
        return identifier(
                Character.toString(Character.toUpperCase(first)) + name.substring(Character.charCount(first)));
    }
}

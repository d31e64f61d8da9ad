package io.yeshql.internal.parse;

import io.yeshql.internal.definition.RowSource;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names of types that one file knows: its own, its imports, Java's, then Haskell's. */
final class TypeScope {

    /** Rows that hold rows multiply, and every later stage walks all their components. */
    private static final int MOST_COMPONENTS = 10_000;

    private static final Map<String, Type> BUILTINS = new LinkedHashMap<>();

    static {
        for (Scalar scalar : Scalar.values()) {
            BUILTINS.put(scalar.spelling(), new Type.Builtin(scalar));
        }
        for (Scalar scalar : Scalar.values()) {
            BUILTINS.put(scalar.boxed().getTypeName(), new Type.Builtin(scalar));
            for (String alias : scalar.aliases()) {
                BUILTINS.put(alias, new Type.Builtin(scalar));
            }
        }
    }

    /** A type of the file. It is read when first used, so that directives may come in any order. */
    private static final class Entry {
        final String name;
        final Location at;
        final Directive.Kind kind;
        final Cursor definition;
        Type.@Nullable Declared type;
        boolean started;
        boolean finished;
        int depth;
        int components;

        Entry(String name, Location at, Directive.Kind kind, Cursor definition) {
            this.name = name;
            this.at = at;
            this.kind = kind;
            this.definition = definition;
        }
    }

    private final Report report;
    private final Dialect dialect;
    private final Map<String, String> imports = new LinkedHashMap<>();
    private final Map<String, Entry> declared = new LinkedHashMap<>();
    private final OuterNames outer;

    /** Where each name is defined, by its lower case. */
    private final Map<String, Location> taken = new HashMap<>();

    private boolean incomplete;
    private @Nullable List<String> candidates;
    private int outerDepth;

    TypeScope(Report report, Dialect dialect, OuterNames outer) {
        this.outer = outer;
        this.report = report;
        this.dialect = dialect;
    }

    static boolean isBuiltin(String name) {
        return BUILTINS.containsKey(name);
    }

    /** What is left without lists, JSON and nullness. */
    static Type innermost(Type type) {
        Type inner = type.nonNull();
        if (inner instanceof Type.ListOf list) {
            return innermost(list.element());
        }
        return inner instanceof Type.Json json ? innermost(json.content()) : inner;
    }

    void add(Directive directive) {
        Cursor cursor = directive.arguments();
        Location at = cursor.location();
        if (directive.kind() == Directive.Kind.IMPORT) {
            addImport(cursor, at);
            return;
        }
        String name = cursor.name();
        if (name.isEmpty() || name.equals("_")) {
            throw cursor.expected("the name of the new type");
        }
        if (BUILTINS.get(name) instanceof Type.Builtin builtin
                && (builtin.spelling().equals(name) || Character.isLowerCase(name.charAt(0)))) {
            throw new Mistake(at.offset(), "'" + name + "' is a built-in type; choose another name");
        }
        claim(name, at, at);
        declared.put(name, new Entry(name, at, directive.kind(), cursor));
    }

    private void addImport(Cursor cursor, Location at) {
        String className = cursor.path();
        if (className.indexOf('.') < 0 || cursor.sees(".")) {
            throw new Mistake(at.offset(), "expected the full name of one class, as in '@import com.acme.Money'");
        }
        cursor.take(";");
        cursor.expectEnd();
        addImport(className.substring(className.lastIndexOf('.') + 1), className, at, at);
    }

    private void addImport(String name, String className, Location defined, Location at) {
        if (!className.equals(imports.get(name))) {
            claim(name, defined, at);
            imports.put(name, className);
        }
    }

    /** Takes on the types and imports of a file that this one uses, which have been read. */
    void addAll(TypeScope used, Location at) {
        incomplete |= used.incomplete;
        List<String> names = new ArrayList<>(used.declared.keySet());
        names.addAll(used.imports.keySet());
        for (String name : names) {
            Location defined = Objects.requireNonNull(used.taken.get(name.toLowerCase(Locale.ROOT)));
            Entry entry = used.declared.get(name);
            try {
                if (entry == null) {
                    addImport(name, Objects.requireNonNull(used.imports.get(name)), defined, at);
                } else if (!entry.equals(declared.get(name))) {
                    claim(name, defined, at);
                    declared.put(name, entry);
                }
            } catch (Mistake mistake) {
                mistake.reportTo(report);
            }
        }
    }

    /** Notes that a {@code @use} has failed, so that an unknown type is no further mistake. */
    void missSome() {
        incomplete = true;
    }

    /** Classes that differ only in case overwrite each other on Windows and macOS. */
    private void claim(String name, Location defined, Location at) {
        Location other = taken.putIfAbsent(name.toLowerCase(Locale.ROOT), defined);
        if (other != null) {
            throw new Mistake(
                    at,
                    "this file already has a type called '" + name + "'"
                            + (other.source().equals(at.source()) ? "" : ", from " + other.fileAndLine())
                            + (defined.equals(at) ? "" : "; " + defined.fileAndLine() + " has another"));
        }
    }

    /** Reads every type of the file, and gives those of its own that have no mistakes. */
    List<Type.Declared> declaredTypes() {
        List<Type.Declared> types = new ArrayList<>();
        for (Entry entry : declared.values()) {
            read(entry);
            if (entry.type != null && entry.at.source().equals(report.source())) {
                types.add(entry.type);
            }
        }
        return List.copyOf(types);
    }

    /** After a mistake it gives a stand-in, so that the rest of the line is checked too. */
    Type resolve(String name, Location at, int depth) {
        Entry entry = declared.get(name);
        if (entry != null) {
            return use(entry, at, depth);
        }
        int dot = name.indexOf('.');
        String imported = imports.get(dot < 0 ? name : name.substring(0, dot));
        String full = imported == null ? name : dot < 0 ? imported : imported.concat(name.substring(dot));
        Type builtin = BUILTINS.get(full);
        if (builtin != null) {
            return builtin;
        }
        String nested = imported == null ? outer.nestedClass(name).orElse(null) : null;
        if (nested != null) {
            return new Type.Imported(nested, at);
        }
        String known = JdkNames.CLASSES.get(full.equals("byte") ? "Byte" : full);
        if (known != null) {
            return new Type.Imported(known, at);
        }
        if (full.indexOf('.') < 0 && incomplete) {
            report.failAgain();
        } else if (full.indexOf('.') < 0) {
            String hint = report.didYouMean(name, candidates());
            report.error(
                    at.offset(),
                    "unknown type '" + name + "'"
                            + (hint.isEmpty() ? "; a class of your own needs its full name or an '-- @import'" : hint));
        }
        return new Type.Imported(full, at);
    }

    private Type use(Entry entry, Location at, int depth) {
        if (entry.started && !entry.finished) {
            throw new Mistake(at.offset(), "row '" + entry.name + "' contains itself");
        }
        if (!entry.started && outerDepth + depth >= Report.DEEPEST) {
            throw tooDeep(at);
        }
        outerDepth += depth;
        read(entry);
        outerDepth -= depth;
        if (entry.type == null) {
            report.failAgain();
            return new Type.Imported(entry.name, at);
        }
        return entry.type;
    }

    private void read(Entry entry) {
        if (entry.started) {
            return;
        }
        entry.started = true;
        int failures = report.failures();
        try {
            Cursor cursor = entry.definition;
            if (!cursor.take("=")) {
                throw cursor.expected("'=' after the name");
            }
            Type.Declared type;
            if (entry.kind == Directive.Kind.ROW) {
                type = row(entry);
            } else if (entry.kind == Directive.Kind.ENUM) {
                type = new Type.Enumeration(entry.name, Constants.ofEnum(cursor), entry.at);
            } else {
                type = new Type.Choice(entry.name, Constants.ofChoice(report.source(), cursor, dialect), entry.at);
            }
            entry.type = report.failures() == failures ? type : null;
        } catch (Mistake mistake) {
            mistake.reportTo(report);
        }
        entry.finished = true;
    }

    private Type.Row row(Entry entry) {
        RowSource source = new TypeReader(entry.definition, this).rowSource();
        if (source != null) {
            entry.definition.expectEnd();
            entry.depth = 1;
            entry.components = 1;
            return new Type.Row(entry.name, List.of(), entry.at, source);
        }
        List<Type.Component> components = new TypeReader(entry.definition, this).row();
        entry.definition.expectEnd();
        for (Type.Component component : components) {
            Entry inner = innermost(component.type()) instanceof Type.Row row ? declared.get(row.name()) : null;
            entry.depth = Math.max(entry.depth, inner == null ? 1 : inner.depth + 1);
            entry.components += inner == null ? 1 : inner.components;
            if (entry.components > MOST_COMPONENTS) {
                throw new Mistake(
                        entry.at.offset(),
                        "a row has at most " + MOST_COMPONENTS + " components, with those of its rows");
            }
        }
        if (entry.depth > Report.DEEPEST) {
            throw tooDeep(entry.at);
        }
        return new Type.Row(entry.name, components, entry.at);
    }

    private static Mistake tooDeep(Location at) {
        return new Mistake(at.offset(), "types nest at most " + Report.DEEPEST + " deep");
    }

    private List<String> candidates() {
        if (candidates == null) {
            candidates = new ArrayList<>(declared.keySet());
            candidates.addAll(imports.keySet());
            candidates.addAll(BUILTINS.keySet());
        }
        return candidates;
    }
}

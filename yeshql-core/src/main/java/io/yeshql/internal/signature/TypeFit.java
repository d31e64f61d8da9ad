package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaClass.Kind;
import io.yeshql.internal.signature.JavaClass.Property;
import io.yeshql.internal.signature.JavaType.Nullness;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Whether a Java type can stand where a header states a type. */
final class TypeFit {

    /** Which way values go, since that says which side has to accept the other's nulls. */
    enum Flow {
        TO_DATABASE,
        FROM_DATABASE
    }

    private final JavaClasses classes;
    private final boolean generated;
    private final Flow flow;

    /** Rows can share rows, so that there may be very many paths to one. */
    private final Set<String> visitedRows = new HashSet<>();

    /** Generated types have to be exactly what the generator would write now. */
    TypeFit(JavaClasses classes, boolean generated, Flow flow) {
        this.classes = classes;
        this.generated = generated;
        this.flow = flow;
    }

    /** The subject is what a message calls the value, such as {@code parameter 'id'}. */
    void check(Type stated, JavaType actual, String subject) throws Misfit {
        if (!generated
                && actual.is(Optional.class)
                && !(stated.nonNull() instanceof Type.Imported imported
                        && actual.name().equals(imported.className()))) {
            check(
                    stated,
                    actual.element().with(flow == Flow.TO_DATABASE ? Nullness.NULLABLE : Nullness.UNSPECIFIED),
                    subject);
            return;
        }
        checkIgnoringNull(stated, actual, subject);
        if (stated.nonNull() instanceof Type.Inferred) {
            return;
        }
        if (stated.nullable() && actual.nullness() == Nullness.NON_NULL && (generated || flow == Flow.FROM_DATABASE)) {
            throw new Misfit(subject + " may be null in the header (" + stated.spelling() + ") but not in Java ("
                    + actual.display() + ")");
        }
        if (!stated.nullable() && actual.nullness() == Nullness.NULLABLE && (generated || flow == Flow.TO_DATABASE)) {
            throw new Misfit(subject + " may be null in Java (" + actual.display() + ") but not in the header ("
                    + stated.spelling() + ")");
        }
    }

    void checkIgnoringNull(Type stated, JavaType actual, String subject) throws Misfit {
        if (!fits(stated.nonNull(), actual, subject)) {
            String header = stated instanceof Type.Imported imported ? imported.className() : stated.spelling();
            String java = actual.simpleName().equals(stated.spelling()) ? actual.name() : actual.display();
            throw new Misfit(subject + " is " + header + " in the header but " + java + " in Java");
        }
    }

    private boolean fits(Type stated, JavaType actual, String subject) throws Misfit {
        if (stated instanceof Type.Inferred) {
            return true;
        }
        if (stated instanceof Type.Builtin builtin) {
            return actual.is(builtin.scalar());
        }
        if (stated instanceof Type.TextMap) {
            return actual.isTextMap();
        }
        if (stated instanceof Type.Imported imported) {
            return (actual.is(byte.class) && imported.className().equals(Byte.class.getName()))
                    || actual.name().equals(imported.className().replace('$', '.'))
                    || actual.name().equals(imported.className());
        }
        if (stated instanceof Type.Json json) {
            return fits(json.content().nonNull(), actual, subject);
        }
        if (stated instanceof Type.ListOf list) {
            boolean holds = actual.holdsElements();
            if (holds) {
                check(list.element(), actual.element(), "an element of " + subject);
            }
            return holds;
        }
        JavaClass found = classes.find(actual).orElse(null);
        return found != null && fitsClass(stated, actual, found);
    }

    private boolean fitsClass(Type stated, JavaType actual, JavaClass found) throws Misfit {
        if (stated instanceof Type.Tuple tuple && found.kind() == Kind.RECORD) {
            checkTuple(tuple, actual.simpleName(), found);
        } else if (stated instanceof Type.Row row && found.kind() == Kind.RECORD) {
            checkRow(row, actual, found);
        } else if (stated instanceof Type.Enumeration enumeration && found.kind() == Kind.ENUM) {
            checkConstants(enumeration, enumeration.constants(), found);
            checkStoredTexts(enumeration, found);
        } else if (stated instanceof Type.Choice choice && found.kind() == Kind.ENUM) {
            checkConstants(choice, choice.constants(), found);
        } else {
            // A bean, whose properties start-up matches with the columns.
            return stated instanceof Type.Row
                    && found.kind() == Kind.OTHER
                    && !actual.name().startsWith("java.");
        }
        return true;
    }

    private void checkTuple(Type.Tuple tuple, String recordName, JavaClass record) throws Misfit {
        List<String> stated = JavaNames.components(tuple.components());
        List<String> actual = record.componentNames();
        if (generated ? !stated.equals(actual) : stated.size() != actual.size() || looksSwapped(stated, actual)) {
            throw new Misfit("the row is " + listed(stated) + " in the query, and is read by position, but "
                    + recordName + " has " + listed(actual));
        }
        for (int i = 0; i < actual.size(); i++) {
            checkComponent(tuple.components().get(i), record.components().get(i), recordName);
        }
    }

    /** A hand-written record may use names of its own, but not a column's name in another column's place. */
    private static boolean looksSwapped(List<String> stated, List<String> actual) {
        List<String> columns = keys(stated);
        List<String> components = keys(actual);
        return IntStream.range(0, columns.size())
                .anyMatch(i -> !columns.get(i).equals(components.get(i)) && columns.contains(components.get(i)));
    }

    private void checkRow(Type.Row row, JavaType type, JavaClass record) throws Misfit {
        if (row.isOpen() || !visitedRows.add(row.name() + " " + type.name() + type.arguments())) {
            return;
        }
        List<String> names = JavaNames.components(row.components());
        List<String> stated = keys(names);
        List<String> actual = keys(record.componentNames());
        // A list of rows fills IN (…) by position.
        if (!same(stated, actual, generated || flow == Flow.TO_DATABASE)) {
            throw new Misfit("@row " + row.name() + " has " + listed(names) + " but the record " + type.simpleName()
                    + " has " + listed(record.componentNames()));
        }
        for (int i = 0; i < stated.size(); i++) {
            Property property = record.components().get(stated.equals(actual) ? i : actual.indexOf(stated.get(i)));
            checkComponent(row.components().get(i), property, type.simpleName());
        }
    }

    private void checkComponent(Type.Component stated, Property actual, String recordName) throws Misfit {
        check(stated.type(), actual.type(), "'" + actual.name() + "' of " + recordName);
    }

    private void checkConstants(Type.Declared type, List<Type.Constant> constants, JavaClass found) throws Misfit {
        List<String> stated = constants.stream()
                .map(each -> JavaNames.identifier(each.name()))
                .toList();
        List<String> actual =
                found.constants().stream().map(Type.Constant::name).toList();
        if (!same(stated, actual, generated)) {
            throw new Misfit(type.name() + " has the constants " + listed(stated) + " in the file but " + listed(actual)
                    + " in Java");
        }
    }

    private void checkStoredTexts(Type.Enumeration enumeration, JavaClass found) throws Misfit {
        for (int i = 0; generated && i < enumeration.constants().size(); i++) {
            Type.Constant stated = enumeration.constants().get(i);
            String actual = found.constants().get(i).text();
            if (!stated.text().equals(actual)) {
                throw new Misfit(enumeration.name() + "." + stated.name() + " is stored as '" + stated.text()
                        + "' in the file but as '" + actual + "' in Java");
            }
        }
    }

    private static boolean same(List<String> stated, List<String> actual, boolean inOrder) {
        return inOrder ? stated.equals(actual) : stated.size() == actual.size() && actual.containsAll(stated);
    }

    private static List<String> keys(List<String> names) {
        return names.stream().map(Names::key).toList();
    }

    private static String listed(List<String> names) {
        return "(" + String.join(", ", names) + ")";
    }
}

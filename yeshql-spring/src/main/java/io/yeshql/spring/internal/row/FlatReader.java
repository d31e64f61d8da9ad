package io.yeshql.spring.internal.row;

import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.ValueType;
import io.yeshql.spring.internal.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes one value of each row, through one method handle that feeds the columns' getters into the constructor. The
 * JIT compiler inlines all of it, so nothing is boxed and no array is made.
 */
final class FlatReader implements RowReader {
    private final MethodHandle handle;

    FlatReader(Mapping mapping, Values values) {
        this.handle = compose(mapping, values).asType(MethodType.methodType(Object.class, ResultSet.class));
    }

    @Nullable
    Object read(ResultSet row) throws SQLException {
        try {
            return (Object) handle.invokeExact(row);
        } catch (Throwable e) {
            throw RowException.of(e);
        }
    }

    @Override
    public List<@Nullable Object> all(ResultSet rows) throws SQLException {
        List<@Nullable Object> all = new ArrayList<>();
        while (rows.next()) {
            all.add(read(rows));
        }
        return all;
    }

    @Override
    public @Nullable Object only(ResultSet rows) throws SQLException {
        if (!rows.next()) {
            return Absent.NONE;
        }
        Object first = read(rows);
        return rows.next() ? Absent.SEVERAL : first;
    }

    @Override
    public Cursor open(ResultSet rows) {
        return () -> rows.next() ? read(rows) : Absent.NONE;
    }

    static int[] indexesOf(Mapping mapping) {
        return mapping.singles().stream()
                .mapToInt(each -> each.column().index())
                .toArray();
    }

    static boolean allNull(int[] columns, ResultSet row) throws SQLException {
        for (int column : columns) {
            if (!Values.isNull(row, column)) {
                return false;
            }
        }
        return true;
    }

    private static MethodHandle compose(Mapping mapping, Values values) {
        if (mapping instanceof Mapping.Single single) {
            RowType.Value value = single.value();
            return values.reader(value.type(), value.target(), value.nullable(), single.column());
        }
        Mapping.Composite composite = (Mapping.Composite) mapping;
        MethodHandle factory = composite.structure().factory().get();
        MethodHandle[] members = new MethodHandle[composite.members().size()];
        for (int i = 0; i < members.length; i++) {
            members[i] = compose(composite.members().get(i), values)
                    .asType(MethodType.methodType(factory.type().parameterType(i), ResultSet.class));
        }
        MethodHandle build = fill(factory, members);
        if (!composite.nullable()) {
            return build;
        }
        MethodHandle absent = Handles.own(
                        MethodHandles.lookup(), "allNull", boolean.class, int[].class, ResultSet.class)
                .bindTo(indexesOf(composite));
        MethodHandle checked = MethodHandles.guardWithTest(absent, MethodHandles.empty(build.type()), build);
        if (composite.members().get(0) instanceof Mapping.Single first
                && first.value().type() instanceof ValueType.Builtin type) {
            MethodHandle reader = KeyColumn.of(first, values)
                    .unboxed()
                    .orElseGet(() -> values.reader(type, Object.class, true, first.column()));
            return unlessFirstIsThere(reader, factory, members, checked);
        }
        return checked;
    }

    private static MethodHandle fill(MethodHandle factory, MethodHandle[] members) {
        return MethodHandles.permuteArguments(
                MethodHandles.filterArguments(factory, 0, members),
                MethodType.methodType(factory.type().returnType(), ResultSet.class),
                new int[members.length]);
    }

    /**
     * A first member that is neither NULL nor an unboxed 0, mostly the id, shows that the record is there, and is then
     * not read again.
     */
    private static MethodHandle unlessFirstIsThere(
            MethodHandle first, MethodHandle factory, MethodHandle[] members, MethodHandle otherwise) {
        Class<?> read = first.type().returnType();
        int[] order = new int[members.length];
        Arrays.fill(order, 1, order.length, 1);
        MethodHandle withFirst = MethodHandles.permuteArguments(
                MethodHandles.filterArguments(
                        factory.asType(factory.type().changeParameterType(0, read)),
                        1,
                        Arrays.copyOfRange(members, 1, members.length)),
                otherwise.type().insertParameterTypes(0, read),
                order);
        MethodHandle isThere = Handles.own(MethodHandles.lookup(), "isThere", boolean.class, read);
        return MethodHandles.foldArguments(
                MethodHandles.guardWithTest(isThere, withFirst, MethodHandles.dropArguments(otherwise, 0, read)),
                first);
    }

    static boolean isThere(@Nullable Object value) {
        return value != null;
    }

    static boolean isThere(int value) {
        return value != 0;
    }

    static boolean isThere(long value) {
        return value != 0;
    }
}

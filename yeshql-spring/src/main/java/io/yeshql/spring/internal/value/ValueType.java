package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.ColumnCodec;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Type;
import java.util.Map;

/** A Java type that fills one column or one placeholder. */
public sealed interface ValueType {

    /** What messages call it. */
    String name();

    /** The class of its values; never a primitive. */
    Class<?> javaClass();

    /** One of the built-in types. */
    record Builtin(Scalar scalar) implements ValueType {
        @Override
        public String name() {
            return scalar.spelling();
        }

        @Override
        public Class<?> javaClass() {
            return scalar.boxed();
        }
    }

    /** An enum, with the text stored for each constant. In a file with no interface the constants are strings. */
    record Enumerated(String name, Class<?> javaClass, Map<Object, String> stored) implements ValueType {}

    /** A one-component record, such as a typed id. Both handles are {@code (Object)Object}. */
    record Wrapped(Class<?> javaClass, ValueType inner, MethodHandle wrap, MethodHandle unwrap) implements ValueType {
        @Override
        public String name() {
            return javaClass.getSimpleName();
        }
    }

    /** An SQL array, held in a {@code List}, {@code Set}, {@code Collection}, {@code Iterable} or Java array. */
    record ArrayOf(Class<?> javaClass, ValueType element, boolean nullableElements) implements ValueType {
        @Override
        public String name() {
            return "[" + element.name() + (nullableElements ? "?]" : "]");
        }
    }

    /** {@code Json T}. */
    record Json(String name, Class<?> javaClass, Type content) implements ValueType {}

    /** A type that only one database has a column for, and that its package reads and writes. */
    record Special(String name, Class<?> javaClass, SpecialForm form) implements ValueType {}

    /** A type that a {@link ColumnCodec} teaches. */
    record Custom(Class<?> javaClass, ColumnCodec<?> codec) implements ValueType {
        @Override
        public String name() {
            return javaClass.getSimpleName();
        }
    }
}

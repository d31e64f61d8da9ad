package io.yeshql.spring.internal.value;

import io.yeshql.spring.ColumnCodec;
import java.lang.invoke.MethodHandle;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reduces every Java type to one of the few forms that a {@link Storage} writes. */
record Binders(Storage storage, JsonMapping json, TextValues texts) {

    Binding of(ValueType type, Placement placement) {
        if (type instanceof ValueType.Builtin builtin) {
            return switch (builtin.scalar()) {
                case UUID -> storage.uuid(placement);
                case LOCAL_TIME, DURATION -> storage.clock(builtin.scalar(), placement);
                default -> Binding.of(storage.scalar(builtin.scalar(), placement));
            };
        }
        if (type instanceof ValueType.Wrapped wrapped) {
            MethodHandle unwrap = wrapped.unwrap();
            return converting(value -> Handles.apply(unwrap, value), of(wrapped.inner(), placement));
        }
        if (type instanceof ValueType.Enumerated enumerated) {
            return converting(value -> storedText(enumerated, value), Binding.of(storage.constant(placement)));
        }
        if (type instanceof ValueType.Json content) {
            return converting(value -> json.write(value, content.content()), storage.json(placement));
        }
        if (type instanceof ValueType.ArrayOf array) {
            ArrayElements elements = new ArrayElements(json);
            return converting(
                    value -> elements.of(array, value),
                    Binding.of(storage.array(ArrayElements.leaf(array), placement)));
        }
        if (type instanceof ValueType.Special special) {
            return special.form().binding(placement, texts);
        }
        return Binding.of(codec(((ValueType.Custom) type).codec()));
    }

    static String storedText(ValueType.Enumerated type, Object constant) {
        String text = type.stored().get(constant);
        if (text == null) {
            throw new ValueException("it is not a constant of " + type.name());
        }
        return text;
    }

    static <T> Binder codec(ColumnCodec<T> codec) {
        @SuppressWarnings("unchecked") // Class.cast would refuse every value if type() names a primitive
        ColumnCodec<Object> untyped = (ColumnCodec<Object>) codec;
        return untyped::write;
    }

    private static Binding converting(Function<Object, @Nullable Object> conversion, Binding binding) {
        Binder binder = binding.binder();
        return binding.with((statement, index, value) ->
                binder.bind(statement, index, value == null ? null : conversion.apply(value)));
    }
}

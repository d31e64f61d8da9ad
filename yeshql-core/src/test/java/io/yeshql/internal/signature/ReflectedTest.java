package io.yeshql.internal.signature;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.signature.JavaType.Nullness;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ReflectedTest {

    private final Reflected classes = new Reflected(getClass().getClassLoader());

    @NullMarked
    static class Base<T> {
        Map<String, @Nullable T> byName = Map.of();
    }

    static class Middle<U> extends Base<List<U>> {}

    @NullMarked
    interface Documents {
        Map<String, List<Integer[]>> all();
    }

    @Test
    void findsANestedClassByItsCanonicalName() {
        assertThat(classes.load("java.util.Map.Entry")).contains(Map.Entry.class);
        assertThat(classes.load("java.util.Map.Missing")).isEmpty();
    }

    @Test
    void resolvesTypeVariablesThroughEverySuperclass() throws NoSuchFieldException {
        Field field = Base.class.getDeclaredField("byName");

        JavaType type =
                classes.typeOf(field.getAnnotatedType(), field, JavaType.of(Middle.class, JavaType.of(UUID.class)));

        assertThat(type.display()).isEqualTo("Map<String, @Nullable List<UUID>>");
        assertThat(type.nullness()).isEqualTo(Nullness.NON_NULL);
    }

    @Test
    void givesBackTheMethodAndTheGenericTypeThatItDescribed() throws NoSuchMethodException {
        Method all = Documents.class.getMethod("all");

        JavaMethod described = classes.interfaceOf(Documents.class).methods().get(0);

        assertThat(classes.methodOf(described)).isEqualTo(all);
        assertThat(all.getGenericReturnType()).isEqualTo(classes.genericTypeOf(described.returnType()));
    }
}

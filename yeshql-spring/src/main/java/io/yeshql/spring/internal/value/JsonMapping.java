package io.yeshql.spring.internal.value;

import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** Turns the content of {@code Json T} into text and back, with whichever Jackson the application has. */
public final class JsonMapping {

    static final String MISSING = "Json needs Jackson 3 or 2 (jackson-databind) on the class path";

    /** One generation of Jackson. */
    interface Mapper {
        String write(Object value, Type type) throws IOException;

        @Nullable
        Object read(String text, Type type) throws IOException;
    }

    private final @Nullable SingletonSupplier<Mapper> mapper;

    private JsonMapping(@Nullable SingletonSupplier<Mapper> mapper) {
        this.mapper = mapper;
    }

    public static JsonMapping none() {
        return new JsonMapping(null);
    }

    /** The application's mapper, which is not asked for until a value needs it; a default one if it has none. */
    public static JsonMapping of(BeanFactory beans, @Nullable ClassLoader classLoader) {
        return find(beans, classLoader);
    }

    public static JsonMapping standalone(@Nullable ClassLoader classLoader) {
        return find(null, classLoader);
    }

    private static JsonMapping find(@Nullable BeanFactory beans, @Nullable ClassLoader classLoader) {
        boolean three = ClassUtils.isPresent("tools.jackson.databind.ObjectMapper", classLoader);
        boolean two = ClassUtils.isPresent("com.fasterxml.jackson.databind.ObjectMapper", classLoader);
        if (!three && !two) {
            return none();
        }
        return new JsonMapping(SingletonSupplier.of(() -> {
            Mapper found = beans != null && three ? Jackson3.in(beans) : null;
            if (found == null && beans != null && two) {
                found = Jackson2.in(beans);
            }
            return found != null ? found : three ? Jackson3.standard() : Jackson2.standard();
        }));
    }

    public boolean available() {
        return mapper != null;
    }

    String write(Object value, Type type) {
        Mapper jackson = mapper();
        try {
            return jackson.write(value, type);
        } catch (IOException | RuntimeException e) {
            throw failure("write", type, e);
        }
    }

    @Nullable
    Object read(String text, Type type) {
        Mapper jackson = mapper();
        try {
            return jackson.read(text, type);
        } catch (IOException | RuntimeException e) {
            throw failure("read", type, e);
        }
    }

    private Mapper mapper() {
        if (mapper == null) {
            throw new ValueException(MISSING);
        }
        return mapper.obtain();
    }

    /** Jackson's messages and paths quote the document, so only the kind of failure is passed on. */
    private static ValueException failure(String verb, Type type, Exception e) {
        return new ValueException("Jackson could not " + verb + " it as " + type.getTypeName() + " ("
                + e.getClass().getSimpleName() + ")");
    }
}

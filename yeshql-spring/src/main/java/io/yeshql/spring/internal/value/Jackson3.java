package io.yeshql.spring.internal.value;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Loaded only where Jackson 3 is present. */
record Jackson3(JsonMapper mapper) implements JsonMapping.Mapper {

    static JsonMapping.@Nullable Mapper in(BeanFactory beans) {
        JsonMapper mapper = beans.getBeanProvider(JsonMapper.class).getIfAvailable();
        return mapper == null ? null : new Jackson3(mapper);
    }

    static JsonMapping.Mapper standard() {
        return new Jackson3(JsonMapper.builder().findAndAddModules().build());
    }

    @Override
    public String write(Object value, Type type) {
        // Naming a plain class would leave out the properties of a subclass.
        ObjectWriter writer = type instanceof Class ? mapper.writer() : mapper.writerFor(mapper.constructType(type));
        return writer.without(SerializationFeature.INDENT_OUTPUT).writeValueAsString(value);
    }

    @Override
    public @Nullable Object read(String text, Type type) {
        return mapper.readerFor(mapper.constructType(type))
                .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .without(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .readValue(text);
    }
}

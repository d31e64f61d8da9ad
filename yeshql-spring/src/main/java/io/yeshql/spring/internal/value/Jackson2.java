package io.yeshql.spring.internal.value;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;

/** Loaded only where Jackson 2 is present. Its types share names with Jackson 3's, and nothing else. */
record Jackson2(ObjectMapper jackson) implements JsonMapping.Mapper {

    static JsonMapping.@Nullable Mapper in(BeanFactory beans) {
        ObjectMapper bean = beans.getBeanProvider(ObjectMapper.class).getIfAvailable();
        // The mappers for XML and YAML are ObjectMappers too.
        return bean != null && "JSON".equals(bean.getFactory().getFormatName()) ? new Jackson2(bean) : null;
    }

    /** Dates as text, which is what Jackson 3 and Boot write. */
    static JsonMapping.Mapper standard() {
        return new Jackson2(new ObjectMapper()
                .findAndRegisterModules()
                .disable(
                        SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                        SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS));
    }

    @Override
    public String write(Object value, Type type) throws IOException {
        ObjectWriter writer = type instanceof Class ? jackson.writer() : jackson.writerFor(jackson.constructType(type));
        return writer.without(SerializationFeature.INDENT_OUTPUT).writeValueAsString(value);
    }

    @Override
    public @Nullable Object read(String text, Type type) throws IOException {
        return jackson.readerFor(jackson.constructType(type))
                .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .without(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .readValue(text);
    }
}

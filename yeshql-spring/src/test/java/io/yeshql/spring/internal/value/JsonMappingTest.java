package io.yeshql.spring.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.value.Samples.Address;
import java.io.File;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class JsonMappingTest {

    private static final Address BONN = new Address("Bonn", List.of());

    private final DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
    private final JsonMapping mapping = JsonMapping.of(beans, getClass().getClassLoader());

    @Test
    void theApplicationsJackson3IsUsedThoughItIsRegisteredLater() {
        beans.registerSingleton(
                "mapper",
                JsonMapper.builder()
                        .propertyNamingStrategy(PropertyNamingStrategies.UPPER_SNAKE_CASE)
                        .build());

        assertThat(mapping.write(BONN, Address.class)).isEqualTo("{\"CITY\":\"Bonn\",\"FLOORS\":[]}");
    }

    @Test
    void theApplicationsJackson2IsUsedWhereItHasNoJackson3() {
        beans.registerSingleton(
                "mapper",
                new ObjectMapper()
                        .setPropertyNamingStrategy(
                                com.fasterxml.jackson.databind.PropertyNamingStrategies.UPPER_CAMEL_CASE));
        Type list =
                ResolvableType.forClassWithGenerics(List.class, Address.class).getType();

        assertThat(mapping.write(List.of(BONN), list)).isEqualTo("[{\"City\":\"Bonn\",\"Floors\":[]}]");
        assertThat(mapping.read("[{\"City\":\"Bonn\",\"Floors\":[]}]", list)).isEqualTo(List.of(BONN));
        assertThatThrownBy(() -> mapping.read("[] secret", list))
                .hasMessageNotContaining("secret")
                .hasNoCause();
    }

    @Test
    void genericContentKeepsItsElementType() {
        Type list =
                ResolvableType.forClassWithGenerics(List.class, Address.class).getType();

        assertThat(mapping.read(mapping.write(List.of(BONN), list), list)).isEqualTo(List.of(BONN));
    }

    @ParameterizedTest
    @CsvSource({
        "tools.jackson, [1]",
        "com.fasterxml.jackson.core.jackson-(core|databind), [1]",
        "jackson|postgresql, no Jackson"
    })
    void eitherJacksonAndPgjdbcMayBeMissing(String missing, String expected) throws Exception {
        List<URL> kept = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!Pattern.compile(missing).matcher(entry).find()) {
                kept.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(kept.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Object application = loader.loadClass(Application.class.getName())
                    .getConstructor()
                    .newInstance();

            assertThat(((Supplier<?>) application).get()).isEqualTo(expected);
        }
    }

    /** Runs on the shortened class path. */
    public static class Application implements Supplier<String> {
        @Override
        public String get() {
            JsonMapping json =
                    JsonMapping.of(new DefaultListableBeanFactory(), getClass().getClassLoader());
            for (Dialect dialect : Dialect.all()) {
                new Values(dialect, json).binder(new ValueType.Builtin(Scalar.DURATION));
            }
            return json.available() ? json.write(List.of(1), List.class) : "no Jackson";
        }
    }
}

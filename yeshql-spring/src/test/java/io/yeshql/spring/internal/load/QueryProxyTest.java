package io.yeshql.spring.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.asm.Opcodes.ACC_ABSTRACT;
import static org.springframework.asm.Opcodes.ACC_INTERFACE;
import static org.springframework.asm.Opcodes.ACC_PUBLIC;
import static org.springframework.asm.Opcodes.V17;

import io.yeshql.internal.signature.FileName;
import io.yeshql.spring.internal.call.Invocation;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.Type;
import org.springframework.core.io.ByteArrayResource;

class QueryProxyTest {

    public interface Mixed {
        double sum(byte a, long b, double c, char d, String e);

        void nothing();

        List<String> names(boolean flag, int[] numbers);

        @Override
        boolean equals(Object other);

        default double twice() {
            return 2 * sum((byte) 1, 2, 0.5, 'x', "y");
        }
    }

    @Test
    void anInterfaceTooLargeForTheJdksProxyIsImplemented() throws ReflectiveOperationException {
        ClassWriter writer = new ClassWriter(0);
        String name = getClass().getPackageName().replace('.', '/') + "/HugeQueries";
        String[] parents = {Type.getInternalName(Mixed.class)};
        writer.visit(V17, ACC_PUBLIC | ACC_ABSTRACT | ACC_INTERFACE, name, null, "java/lang/Object", parents);
        for (int i = 0; i < 6000; i++) {
            writer.visitMethod(ACC_PUBLIC | ACC_ABSTRACT, "query" + i, "(J)I", null, null);
        }
        Class<?> huge = MethodHandles.lookup().defineClass(writer.toByteArray());
        QueryResource file =
                new QueryResource(FileName.of("huge"), "queries/huge.sql", new ByteArrayResource(new byte[0]));
        List<List<Object>> seen = new ArrayList<>();
        Map<Method, Invocation> methods = new HashMap<>();
        for (Method method : huge.getMethods()) {
            methods.put(method, arguments -> {
                seen.add(Arrays.asList(arguments));
                return switch (method.getName()) {
                    case "sum" -> 1.5;
                    case "nothing" -> null;
                    case "names" -> List.of("a");
                    default -> Integer.valueOf(method.getName().substring("query".length()));
                };
            });
        }

        Mixed bean = (Mixed) QueryProxy.create(QuerySource.of(file, huge), methods);

        int[] numbers = {1};
        assertThat(huge.getMethod("query5999", long.class).invoke(bean, 7L)).isEqualTo(5999);
        assertThat(bean.twice()).isEqualTo(3);
        assertThat(bean.names(true, numbers)).containsExactly("a");
        bean.nothing();
        assertThat(seen)
                .containsExactly(List.of(7L), List.of((byte) 1, 2L, 0.5, 'x', "y"), List.of(true, numbers), List.of());
        assertThat(bean)
                .hasToString("HugeQueries[queries/huge.sql]")
                .isNotEqualTo(QueryProxy.create(QuerySource.of(file, huge), methods));
    }
}

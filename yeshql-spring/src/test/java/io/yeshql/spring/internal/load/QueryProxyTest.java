package io.yeshql.spring.internal.load;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.asm.Opcodes.ACC_ABSTRACT;
import static org.springframework.asm.Opcodes.ACC_INTERFACE;
import static org.springframework.asm.Opcodes.ACC_PUBLIC;
import static org.springframework.asm.Opcodes.V17;

import io.yeshql.QueryFileException;
import io.yeshql.internal.signature.FileName;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassWriter;
import org.springframework.core.io.ByteArrayResource;

class QueryProxyTest {

    @Test
    void anInterfaceTooLargeForAProxyIsExplained() throws IllegalAccessException {
        ClassWriter writer = new ClassWriter(0);
        String name = getClass().getPackageName().replace('.', '/') + "/HugeQueries";
        writer.visit(V17, ACC_PUBLIC | ACC_ABSTRACT | ACC_INTERFACE, name, null, "java/lang/Object", null);
        writer.visitAnnotation("Lio/yeshql/QueryFile;", true).visitEnd();
        for (int i = 0; i < 6000; i++) {
            writer.visitMethod(ACC_PUBLIC | ACC_ABSTRACT, "query" + i, "(J)I", null, null);
        }
        Class<?> huge = MethodHandles.lookup().defineClass(writer.toByteArray());
        QueryResource file =
                new QueryResource(FileName.of("huge"), "queries/huge.sql", new ByteArrayResource(new byte[0]));

        assertThatThrownBy(() -> QueryProxy.create(QuerySource.of(file, huge), Map.of()))
                .isInstanceOf(QueryFileException.class)
                .hasMessageContainingAll("queries/huge.sql", "HugeQueries has 6000 methods", "several files");
    }
}

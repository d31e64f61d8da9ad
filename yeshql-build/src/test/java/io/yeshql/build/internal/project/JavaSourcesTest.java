package io.yeshql.build.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaSourcesTest {

    @TempDir
    Path root;

    @Test
    void findsInterfacesHoweverTheAnnotationIsWritten() throws IOException {
        JavaSources sources = scan(
                "@QueryFile(\"users\") interface A {}",
                "@io.yeshql.QueryFile(\n template = \"other\", value = \"billing.invoices\" /* why */) interface B {}",
                "@QueryFile(value = \"orders\", template = \"other\") interface C {}",
                "@QueryFile(template = \"other\") interface Inline {} @QueryFile interface Also {}");

        assertThat(sources.handWritten()).isEqualTo(Map.of("billing.invoices", "B", "orders", "C", "users", "A"));
    }

    @Test
    void isNotFooledByCommentsAndStrings() throws IOException {
        JavaSources sources = scan(
                "package a; // @QueryFile(\"a\")\n /** @SpringBootApplication */ class A { char c = '\"'; }",
                "class B { String s = \"@SpringBootApplication\", t = \"\"\"\n @QueryFile(\"b\")\"\"\"; }");

        assertThat(sources.handWritten()).isEmpty();
        assertThat(sources.applications()).isEmpty();
    }

    @Test
    void generatesBelowTheOutermostApplications() throws IOException {
        JavaSources sources = scan(
                "package com.shop; @SpringBootApplication class A {}",
                "package com.shop.admin; @SpringBootApplication(proxyBeanMethods = false) class B {}",
                "package com.shopping; @org.springframework.boot.autoconfigure.SpringBootApplication class C {}");

        assertThat(sources.queryPackages()).containsExactly("com.shop.queries", "com.shopping.queries");
    }

    @Test
    void refusesANameThatOnlyTheCompilerCouldRead() {
        assertThatThrownBy(() -> scan("@QueryFile(Names.USERS) interface A {}"))
                .hasMessageContainingAll("0.java", "string literal");
    }

    private JavaSources scan(String... texts) throws IOException {
        for (int i = 0; i < texts.length; i++) {
            Files.writeString(root.resolve(i + ".java"), texts[i]);
        }
        return JavaSources.scan(List.of(root, root.resolve("missing")), StandardCharsets.UTF_8);
    }
}

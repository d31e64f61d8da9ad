package io.yeshql.internal.signature;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNameTest {

    interface URLQueries {}

    @ParameterizedTest
    @CsvSource({
        "users.sql,               users,               usersQueries,             app.UsersQueries",
        "order-items.SQL,         order-items,         orderItemsQueries,        app.OrderItemsQueries",
        "billing/invoices.sql,    billing.invoices,    billingInvoicesQueries,   app.billing.InvoicesQueries",
        "Year End/sums 2.sql,     Year End.sums 2,     yearEndSums2Queries,      app.yearend.Sums2Queries",
        "import/class.sql,        import.class,        importClassQueries,       app.import_.ClassQueries",
        "2024/01_load.sql,        2024.01_load,        202401LoadQueries,        app._2024._01LoadQueries",
        "cafe\u0301.sql,          caf\u00e9,           caf\u00e9Queries,         app.Caf\u00e9Queries",
        "-/-.sql,                 -.-,                 queries,                  app.__.Queries",
    })
    void aPathGivesLegalJavaNames(String path, String name, String bean, String type) {
        FileName file = FileName.ofPath(path);

        assertThat(file).isEqualTo(FileName.of(name));
        assertThat(file.beanName()).isEqualTo(bean);
        assertThat(file.qualifiedInterface("app")).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource({
        "a/b.sql,         a.b.sql,         the name 'a.b'",
        "order_items.sql, order-items.sql, the interface OrderItemsQueries",
        "orderitems.sql,  order-items.sql, the interface OrderitemsQueries",
        "a/b.sql,         a-b.sql,         the bean 'aBQueries'",
    })
    void filesThatWouldShareANameAreReported(String later, String earlier, String shared) {
        Diagnostics diagnostics = new Diagnostics();
        Map<Source, FileName> files = Stream.of(later, earlier, "other.sql")
                .collect(Collectors.toMap(path -> new Source(path, ""), FileName::ofPath));

        FileName.checkDistinct(files, diagnostics);

        assertThat(diagnostics.errors().stream().map(Diagnostic::render))
                .containsExactly(later + ":1:1: this file and " + earlier + " would both have " + shared
                        + "; rename one of them");
    }

    @Test
    void anInterfaceWithNoFileIsNamedAsSpringNamesAComponent() {
        assertThat(FileName.beanNameOf(Runnable.class)).isEqualTo("runnable");
        assertThat(FileName.beanNameOf(URLQueries.class)).isEqualTo("URLQueries");
    }
}

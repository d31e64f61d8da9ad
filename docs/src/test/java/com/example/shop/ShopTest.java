package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.queries.UsersQueries;
import io.yeshql.QueryDefinition;
import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryCatalog;
import io.yeshql.spring.QueryFactory;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

@SpringBootTest(properties = "spring.main.banner-mode=off")
class ShopTest {
    @Test
    void registeringReturnsTheNewRow(@Autowired Signup signup) {
        UsersQueries.FindUserRow row = signup.register("Ada").orElseThrow();
        assertThat(row).isEqualTo(new UsersQueries.FindUserRow(row.id(), "Ada", null));
    }

    @Test
    void theFactoryWorksWithoutBoot(@Autowired DataSource dataSource) {
        QueryFactory factory = new QueryFactory(new NamedParameterJdbcTemplate(dataSource));
        UsersQueries users = factory.bind(UsersQueries.class);
        long id = users.insertUser("Ada");

        Queries byName = factory.load(new ClassPathResource("queries/users.sql"));
        Object row = byName.call("findUser", Map.of("id", id));

        assertThat(row).hasToString("Optional[{id=" + id + ", name=Ada, email=null}]");
    }

    @Test
    void theCatalogListsEveryStatement(@Autowired QueryCatalog catalog) {
        List<String> statements = catalog.files().stream()
                .flatMap(file -> file.queries().stream())
                .map(QueryDefinition::describe)
                .toList();

        assertThat(statements).contains("SELECT id, name, email FROM users WHERE id = ?");
    }
}

package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Shop;
import io.yeshql.benchmarks.shop.Workload;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** One way to run the workloads. */
public enum Contender {
    JDBC("raw JDBC"),
    YESHQL("YeshQL"),
    COUNTED("YeshQL with counters"),
    OBSERVED("YeshQL with observations"),
    POSITIONAL_TEMPLATE("raw JDBC inside JdbcTemplate"),
    TEMPLATE("NamedParameterJdbcTemplate"),
    JDBC_CLIENT("JdbcClient"),
    MYBATIS("MyBatis"),
    JOOQ("jOOQ"),
    JDBI_FLUENT("Jdbi fluent"),
    JDBI_SQL_OBJECT("Jdbi SqlObject");

    private static final String NO_OBSERVATIONS = "yeshql.observations.enabled=false";

    private final String title;

    Contender(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Whether it is YeshQL with something switched on, and no library of its own. */
    public boolean isVariant() {
        return this == COUNTED || this == OBSERVED;
    }

    /** {@code JdbcClient} has no batches, and its manual refers to the template for them. */
    public boolean runs(Workload workload) {
        return this != JDBC_CLIENT || workload != Workload.BATCH;
    }

    public Shop open(DataSource pool) {
        return switch (this) {
            case JDBC -> new JdbcShop(pool);
            case YESHQL -> new YeshqlShop(pool, NO_OBSERVATIONS);
            case COUNTED -> new YeshqlShop(pool, NO_OBSERVATIONS, "management.endpoints.web.exposure.include=yeshql");
            case OBSERVED -> new YeshqlShop(pool);
            case POSITIONAL_TEMPLATE -> new PositionalTemplateShop(new JdbcTemplate(pool));
            case TEMPLATE -> new TemplateShop(pool);
            case JDBC_CLIENT -> new JdbcClientShop(pool);
            case MYBATIS -> new MyBatisShop(pool);
            case JOOQ -> new JooqShop(pool);
            case JDBI_FLUENT -> new JdbiFluentShop(pool);
            case JDBI_SQL_OBJECT -> new JdbiSqlObjectShop(pool);
        };
    }
}

package io.yeshql.contract.reporting;

import com.zaxxer.hikari.HikariDataSource;
import io.yeshql.spring.QueryScan;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;

/** A second database beside the one that Boot configures. */
@QueryScan
@Configuration
public class ReportingDatabase {
    @Bean(defaultCandidate = false)
    @ConfigurationProperties("reporting")
    HikariDataSource reportingPool() {
        return new HikariDataSource();
    }

    @Bean(defaultCandidate = false)
    NamedParameterJdbcTemplate reportingJdbc(@Qualifier("reportingPool") DataSource pool) {
        return new NamedParameterJdbcTemplate(pool);
    }

    @Bean(defaultCandidate = false)
    JdbcTransactionManager reportingTransactions(@Qualifier("reportingPool") DataSource pool) {
        return new JdbcTransactionManager(pool);
    }
}

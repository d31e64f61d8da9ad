package io.yeshql.spring.internal.dialect;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.bulk.BulkWays;
import io.yeshql.spring.internal.call.Protocol;
import io.yeshql.spring.internal.dialect.h2.H2Bulk;
import io.yeshql.spring.internal.dialect.h2.H2Protocol;
import io.yeshql.spring.internal.dialect.h2.H2Retrieval;
import io.yeshql.spring.internal.dialect.h2.H2Storage;
import io.yeshql.spring.internal.dialect.mariadb.MariadbBulk;
import io.yeshql.spring.internal.dialect.mariadb.MariadbProtocol;
import io.yeshql.spring.internal.dialect.mariadb.MariadbRetrieval;
import io.yeshql.spring.internal.dialect.mariadb.MariadbStorage;
import io.yeshql.spring.internal.dialect.mysql.MysqlBulk;
import io.yeshql.spring.internal.dialect.mysql.MysqlProtocol;
import io.yeshql.spring.internal.dialect.mysql.MysqlStorage;
import io.yeshql.spring.internal.dialect.postgresql.MiddlewareProtocol;
import io.yeshql.spring.internal.dialect.postgresql.MiddlewareRetrieval;
import io.yeshql.spring.internal.dialect.postgresql.MiddlewareStorage;
import io.yeshql.spring.internal.dialect.postgresql.PostgresqlBulk;
import io.yeshql.spring.internal.dialect.postgresql.PostgresqlProtocol;
import io.yeshql.spring.internal.dialect.postgresql.PostgresqlRetrieval;
import io.yeshql.spring.internal.dialect.postgresql.PostgresqlStorage;
import io.yeshql.spring.internal.dialect.sqlite.SqliteBulk;
import io.yeshql.spring.internal.dialect.sqlite.SqliteProtocol;
import io.yeshql.spring.internal.dialect.sqlite.SqliteRetrieval;
import io.yeshql.spring.internal.dialect.sqlite.SqliteStorage;
import io.yeshql.spring.internal.dialect.standard.GenericRetrieval;
import io.yeshql.spring.internal.dialect.standard.GenericStorage;
import io.yeshql.spring.internal.value.Retrieval;
import io.yeshql.spring.internal.value.Storage;

/** The registry: for each database, how values are written and read, and how calls and bulk inserts are made. */
public record Backend(Storage storage, Retrieval retrieval, Protocol protocol, BulkWays bulk) {
    /** A new one, which may remember what it learns of its database. */
    public static Backend of(Dialect dialect) {
        return switch (dialect.id()) {
            case "postgresql" ->
                dialect.isBehindMiddleware()
                        ? new Backend(
                                new MiddlewareStorage(),
                                new MiddlewareRetrieval(),
                                new MiddlewareProtocol(),
                                new BulkWays() {})
                        : new Backend(
                                new PostgresqlStorage(),
                                new PostgresqlRetrieval(),
                                new PostgresqlProtocol(),
                                new PostgresqlBulk());
            case "mariadb" ->
                new Backend(
                        new MariadbStorage(),
                        new MariadbRetrieval(),
                        new MariadbProtocol(dialect.syntax()),
                        new MariadbBulk());
            case "mysql" ->
                new Backend(
                        new MysqlStorage(dialect.syntax()),
                        new MariadbRetrieval(),
                        new MysqlProtocol(dialect.syntax()),
                        new MysqlBulk());
            case "h2" -> new Backend(new H2Storage(), new H2Retrieval(), new H2Protocol(), new H2Bulk());
            case "sqlite" ->
                new Backend(new SqliteStorage(), new SqliteRetrieval(), new SqliteProtocol(), new SqliteBulk());
            default -> new Backend(new GenericStorage(), new GenericRetrieval(), new Protocol() {}, new BulkWays() {});
        };
    }
}

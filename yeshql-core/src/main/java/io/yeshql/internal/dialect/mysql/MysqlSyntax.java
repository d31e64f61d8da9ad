package io.yeshql.internal.dialect.mysql;

import io.yeshql.internal.dialect.mariadb.MariadbSyntax;

/** MySQL's SQL, where it differs from MariaDB's. */
public class MysqlSyntax extends MariadbSyntax {
    @Override
    public String relative() {
        return "mariadb";
    }

    @Override
    public boolean hasReturning() {
        return false;
    }
}

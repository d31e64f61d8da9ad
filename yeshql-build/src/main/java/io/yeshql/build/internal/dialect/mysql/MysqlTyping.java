package io.yeshql.build.internal.dialect.mysql;

import io.yeshql.build.internal.dialect.mariadb.MariadbTyping;
import io.yeshql.build.internal.infer.FormArgument;

/** MySQL describes parameters, but calls a BOOLEAN and an INT a BIGINT, so what they meet tells more. */
public final class MysqlTyping extends MariadbTyping {

    /** It parses text that is stored or cast, and compares any other with a document as a JSON string. */
    @Override
    public boolean readsTextAsJson(FormArgument argument) {
        return argument.slot().comparison().isEmpty();
    }
}

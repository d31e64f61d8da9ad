package io.yeshql.internal.definition;

import io.yeshql.QueryDefinition;
import java.util.List;

/** A query as the public API shows it. */
public record QueryView(Query query) implements QueryDefinition {

    @Override
    public String name() {
        return query.name();
    }

    @Override
    public int line() {
        return query.at().line();
    }

    @Override
    public List<QueryDefinition.Parameter> parameters() {
        return List.copyOf(query.parameters());
    }

    @Override
    public String result() {
        return query.result().spelling();
    }

    @Override
    public String describe() {
        return query.describe();
    }

    @Override
    public String doc() {
        return query.doc();
    }

    @Override
    public String toString() {
        return name() + " :: " + result();
    }
}

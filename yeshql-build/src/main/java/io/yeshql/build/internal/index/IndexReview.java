package io.yeshql.build.internal.index;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.describe.Trials;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.text.Location;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Looks for scans in the queries of one build. */
final class IndexReview {

    private static final int SECONDS_TO_ANSWER = 5;

    /** A scan, at the filter that no index serves. */
    record Finding(Location at, String message) {}

    /** The queries of which it cannot be told, each with the reason. */
    final List<String> untold = new ArrayList<>();

    private final Connection connection;
    private final Relations relations;
    private final Lookups lookups;
    private final Remedies remedies;
    private final boolean scratch;

    IndexReview(Connection connection, Relations relations, Indexing indexing, boolean scratch) {
        this.connection = connection;
        this.relations = relations;
        this.scratch = scratch;
        this.lookups = new Lookups(indexing);
        this.remedies = new Remedies(lookups, relations, scratch);
    }

    /** Throws only when the connection is lost. */
    List<Finding> of(Query query) throws SQLException {
        List<Finding> findings = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        Set<List<Object>> reported = new HashSet<>();
        for (RenderedSql form : forms(query)) {
            try {
                Outline outline = Outline.of(form.sql(), relations.dialect().syntax());
                for (Reach.Scan scan : Reach.scans(Flattening.of(outline, relations), lookups)) {
                    String table = scan.read().table().name();
                    List<Location> places = scan.reasons()
                            .map(reason -> Objects.requireNonNullElse(form.locate(reason.offset()), query.at()))
                            .toList();
                    // Another form has the same filter, and more besides.
                    if (places.stream().noneMatch(at -> reported.contains(List.of(table, at)))) {
                        places.forEach(at -> reported.add(List.of(table, at)));
                        remedies.of(scan)
                                .ifPresentOrElse(
                                        remedy ->
                                                findings.add(new Finding(places.get(0), message(query, table, remedy))),
                                        () -> doubts.add(
                                                "no index that was tried serves its filter on '" + table + "'"));
                    }
                }
            } catch (SQLException e) {
                doubts.add(refusal(String.valueOf(e.getMessage())));
            }
        }
        lookups.takeDoubt().map(this::refusal).ifPresent(doubts::add);
        if (!doubts.isEmpty()) {
            if (!connection.isValid(SECONDS_TO_ANSWER)) {
                throw new SQLException("the connection was lost while looking for missing indexes");
            }
            untold.add(query.at().fileAndLine() + ": whether an index serves query '" + query.name()
                    + "' cannot be told: " + doubts.get(0));
        }
        return findings;
    }

    /** An existing database may name the user in its words, and a login is never logged. */
    private String refusal(String words) {
        return scratch ? words.lines().findFirst().orElse("") : "no plan could be had for one of its tables";
    }

    /** The shortest first, so that each optional filter is seen alone before it is seen among others. */
    private List<RenderedSql> forms(Query query) {
        return Trials.of(query, Selection.everything(query)).stream()
                .map(trial -> RenderedSql.of(query, relations.dialect(), trial))
                .sorted(Comparator.comparing(form -> form.sql().length()))
                .toList();
    }

    private static String message(Query query, String table, String remedy) {
        return "query '" + query.name() + "' scans table '" + table + "': no index serves this filter\n" + remedy
                + "\nIf the scan is meant, add below the header:  -- @scan";
    }
}

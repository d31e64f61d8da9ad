package io.yeshql.build.internal.release;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;

/** A query of the release, with all its types written out. Two are never equal, since comparing rows can take long. */
final class ReleasedQuery {

    final Query query;

    /** Whether a build inferred its row, which then fitted the schema in every way. */
    final boolean inferred;

    /** Whether its types rest on the fields of a class, which need not all be columns. */
    final boolean guessed;

    private final String archive;

    /** The archive is what stands before the path of an inline query in a message. */
    ReleasedQuery(Query query, boolean inferred, boolean guessed, String archive) {
        this.query = query;
        this.inferred = inferred;
        this.guessed = guessed;
        this.archive = archive;
    }

    /** The jar that holds it; nothing for a folder. */
    String jar() {
        return jarOf(archive + query.at().source().path());
    }

    static String jarOf(String place) {
        return place.substring(0, Math.max(place.indexOf("!/"), 0));
    }

    Diagnostic report(Diagnostic.Severity severity, Location at, String predicate) {
        Source source = at.source();
        return new Diagnostic(
                severity,
                source.equals(query.at().source())
                        ? new Source(archive + source.path(), source.text()).at(at.offset())
                        : at,
                "released query '" + query.name() + "' " + predicate);
    }
}

package io.yeshql.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each line of {@code optional-forms.txt} is a statement and the form that is sent. */
class OptionalFormsTest {

    static Stream<String> cases() {
        return Resources.read("optional-forms.txt").lines().filter(line -> !line.isBlank() && !line.startsWith("#"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theFormIsMended(String line) {
        String[] sides = line.split(" => ", -1);
        RenderedSql form = render(sides[0]);

        String sent = form.sql()
                .strip()
                .replaceAll("\\s+", " ")
                .replace("( ", "(")
                .replace(" )", ")")
                .replace(" ,", ",");
        assertThat(form.refusal() != null ? form.refusal() : form.unfiltered() != null ? sent + " (unfiltered)" : sent)
                .isEqualTo(
                        sides.length > 1
                                ? sides[1]
                                : sides[0].replaceAll("«[^»]*» ?|[‹›]", "")
                                        .strip()
                                        .replace("( ", "(")
                                        .replace(" )", ")")
                                        .replace(" ,", ","));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void whatStaysLeadsBackToItsPlace(String line) {
        RenderedSql form = render(line.split(" => ", -1)[0]);

        for (int at = 0; at < form.sql().length(); at++) {
            char sent = form.sql().charAt(at);
            if (sent == '?' || Character.isLowerCase(sent)) {
                Location place = form.locate(at);
                assertThat(place.source().text().charAt(place.offset())).isEqualTo(sent == '?' ? ':' : sent);
            }
        }
        assertThat(form.uses())
                .hasSize((int) form.sql().chars().filter(each -> each == '?').count());
    }

    private static RenderedSql render(String statement) {
        String text = statement
                .replace("«", "\n-- @if :off\n")
                .replace("‹", "\n-- @if :on\n")
                .replace("¦", "\n-- @else\n")
                .replaceAll("[»›]", "\n-- @end\n");
        Diagnostics diagnostics = new Diagnostics();
        FileDefinition file = FileParser.parse("q", new Source("q.sql", text), Dialect.ASSUMED, diagnostics);
        diagnostics.throwIfErrors();
        Query query = file.queries().get(0);
        return RenderedSql.of(
                query,
                Dialect.ASSUMED,
                Selection.everything(query)
                        .withParts(part -> part.test().parameter().equals("on")));
    }
}

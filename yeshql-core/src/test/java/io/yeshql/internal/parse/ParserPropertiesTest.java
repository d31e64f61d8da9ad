package io.yeshql.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.QueryDefinition;
import io.yeshql.QueryParser;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Lexer;
import io.yeshql.internal.text.Source;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ParserPropertiesTest {

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "\n-- name:a\n",
                        "\n-- name:b :: (Long, R)\n",
                        "\n-- :x :: [Long]\n",
                        "\n-- :c :: C\n",
                        "\n-- @row R = (a :: Long)\n",
                        "\n-- @choice C = A: -1 | B: b\n",
                        "\n-- @fragment f = :x, ",
                        " -- @include f\n",
                        " -- @if :x\n",
                        "\n-- @if :y\n",
                        "\n-- @end\n",
                        "\n-- @ddl\n",
                        "\n;;;\n",
                        "SELECT ",
                        "INSERT ",
                        " RETURNING ",
                        " NOT",
                        " IN ",
                        " BEGIN ",
                        " END",
                        "(",
                        ")",
                        ",",
                        ";",
                        ":x",
                        ":c",
                        "?",
                        "'",
                        "E'",
                        "$$",
                        "/*",
                        "*/",
                        "--",
                        "-",
                        "#",
                        "\\",
                        "\\:",
                        "a",
                        " ",
                        "\n")
                .list()
                .ofMaxSize(25)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<Dialect> dialects() {
        return Arbitraries.of(Dialect.all());
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.of(
                        ":a",
                        "?",
                        "'",
                        "\"",
                        "`",
                        "\\",
                        "--",
                        "/*",
                        "*/",
                        "$$",
                        ";",
                        "#",
                        "]",
                        " ",
                        "é",
                        "😀",
                        "\n",
                        "\n-- name:b\n",
                        "\n;;;\n",
                        " -- @if :z\n")
                .list()
                .ofMaxSize(12)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<String> type() {
        return Arbitraries.recursive(
                () -> Arbitraries.of("Long", "String", "byte[]", "Instant"),
                inner -> inner.flatMap(
                        type -> Arbitraries.of("[" + type + "]", "[" + type + "?]", "Json [" + type + "]")),
                0,
                6);
    }

    @Property(seed = "1", tries = 3000)
    void anyTextGivesDefinitionsOrDiagnostics(@ForAll("scraps") String text, @ForAll("dialects") Dialect dialect) {
        Invariants.check(text, dialect);
    }

    @Property(seed = "2")
    void tokensCoverTheTextWithoutGaps(@ForAll("scraps") String text, @ForAll("dialects") Dialect dialect) {
        Lexer lexer = FileLexer.of(new Source("any", text), text.length(), dialect);
        StringBuilder again = new StringBuilder();
        while (again.length() < text.length()) {
            String token = lexer.read(again.length()).text();
            assertThat(token).isNotEmpty();
            again.append(token);
        }
        assertThat(again.toString()).isEqualTo(text);
    }

    @Property(seed = "3")
    void whateverIsQuotedIsSentAsItIs(@ForAll("awkward") String content, @ForAll("dialects") Dialect dialect) {
        boolean backslashes = dialect == Dialect.MARIADB || dialect == Dialect.MYSQL;
        String escaped = backslashes ? content.replace("\\", "\\\\") : content;
        String quoted = "'" + escaped.replace("'", "''") + "', \"" + escaped.replace("\"", "\"\"") + "\"";

        List<QueryDefinition> queries = QueryParser.parse("q", "SELECT :x, " + quoted + ", :y;", dialect.id());

        assertThat(queries).hasSize(1);
        assertThat(queries.get(0).describe()).isEqualTo("SELECT ?, " + quoted + ", ?");
        assertThat(queries.get(0).parameters())
                .extracting(QueryDefinition.Parameter::name)
                .containsExactly("x", "y");
    }

    @Property(seed = "4")
    void aResultIsReadBackFromItsSpellingWhateverTheSpaces(
            @ForAll("type") String first, @ForAll("type") String second, @ForAll("space") String space) {
        String result = "Maybe (a :: " + first + ", " + second + "?)";
        String header = List.of("", "--", "name", ":", "q", "::", result.replace(" ", " " + space), "").stream()
                .collect(Collectors.joining(space));

        assertThat(QueryParser.parse("file", header + "\nSELECT 1, 2").get(0).result())
                .isEqualTo(result);
    }

    @Provide
    Arbitrary<String> space() {
        return Arbitraries.strings().withChars(' ', '\t', '\u00A0', '\u202F').ofMaxLength(3);
    }
}

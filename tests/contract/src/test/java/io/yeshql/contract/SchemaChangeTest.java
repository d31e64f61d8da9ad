package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.contract.library.queries.NotesQueries;
import io.yeshql.contract.library.queries.ScriptsQueries;
import io.yeshql.contract.library.queries.ScriptsQueries.Shape;
import io.yeshql.testing.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.TypeMismatchDataAccessException;
import org.springframework.jdbc.BadSqlGrammarException;

@EnumSource(TestDatabase.class)
class SchemaChangeTest extends Contract {
    @Autowired
    ScriptsQueries scripts;

    @Autowired
    NotesQueries notes;

    @BeforeEach
    void createShapesAndReadThemUntilTheDriverCachesTheStatement() {
        scripts.createShapes();
        for (int i = 0; i < 6; i++) {
            assertThat(scripts.shapes()).containsExactly(new Shape(1, 7));
            assertThat(scripts.shapePairs()).hasSize(1);
        }
    }

    @Test
    void aScriptKeepsBodiesWhole() {
        scripts.logShapes();
        assertThat(notes.labels()).containsExactly("a; :b?", "{c}");
    }

    @Test
    void aScriptStopsAtItsFirstFailureAndSaysWhere() {
        assertThatThrownBy(scripts::broken)
                .isInstanceOf(BadSqlGrammarException.class)
                .hasMessageContainingAll("'broken'", "statement 2 of 3");
        assertThat(notes.labels()).containsExactly("before");
    }

    @Test
    void aStatementThatChangesNoRowsDoesNotReportAnEarlierCount() {
        assertThat(scripts.indexShapes()).isZero();
    }

    @Test
    void aRecordFollowsColumnsThatMoveAndATupleRefusesANewOne() {
        replaceShapes("size integer, spare integer, id bigint", "8, 9, 2");
        assertThat(scripts.shapes()).containsExactly(new Shape(2, 8));
        assertThatThrownBy(scripts::shapePairs)
                .isInstanceOf(TypeMismatchDataAccessException.class)
                .hasMessageContaining("the tuple has 2 values, but the statement returns 3 columns");
    }

    @Test
    void aColumnThatChangesItsTypeIsReadByTheNewOne() {
        replaceShapes("id bigint, size bigint", "1, 5000000000");
        assertThat(scripts.shapes()).containsExactly(new Shape(1, 5_000_000_000L));
        replaceShapes("id bigint, size decimal(5, 1)", "1, 7.5");
        assertThatThrownBy(scripts::shapes).hasMessageContaining("fraction");
    }

    @Test
    void aColumnOrTableThatGoesIsAnErrorUntilItIsBack() {
        jdbc.execute("ALTER TABLE shapes DROP COLUMN size");
        assertThatThrownBy(scripts::shapes).hasMessageContaining("Shape.size has no column 'size'");
        jdbc.execute("DROP TABLE shapes");
        assertThatThrownBy(scripts::shapeSizes).isInstanceOf(BadSqlGrammarException.class);
        scripts.createShapes();
        assertThat(scripts.shapeSizes()).containsExactly(7L);
    }

    /** On a connection outside the application's pool, as a migration would be. */
    private void replaceShapes(String columns, String row) {
        library.scratch()
                .execute(
                        "DROP TABLE shapes",
                        "CREATE TABLE shapes (" + columns + ")",
                        "INSERT INTO shapes VALUES (" + row + ")");
    }
}

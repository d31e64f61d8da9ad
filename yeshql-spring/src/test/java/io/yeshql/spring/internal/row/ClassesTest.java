package io.yeshql.spring.internal.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** A class gets every column that it has a field for, or the call fails. */
class ClassesTest {
    private static final String BOTH = "SELECT 7 AS id, 'a' AS name";

    static class IdThenSetter {
        final long id;
        String name = "unset";

        IdThenSetter(long id) {
            this.id = id;
        }

        public void setName(String name) {
            this.name = name;
        }

        public void setWorker(Thread unrelated) {
            throw new AssertionError();
        }
    }

    static class BeanWithoutIdSetter {
        long id;
        String name;
        String via = "setter";

        BeanWithoutIdSetter() {}

        BeanWithoutIdSetter(long id, String name) {
            this.id = id;
            this.name = name;
            this.via = "constructor";
        }

        public void setName(String name) {
            this.name = name;
        }
    }

    static class FullBean extends BeanWithoutIdSetter {
        FullBean() {}

        FullBean(long id, String name) {
            super(id, name);
        }

        public void setId(long id) {
            this.id = id;
        }
    }

    static class Entity<K, S extends Entity<K, S>> {
        K id;

        @SuppressWarnings("unchecked")
        public S id(K value) {
            id = value;
            return (S) this;
        }
    }

    static class Fluent extends Entity<Integer, Fluent> {
        public String name;
    }

    static class Withers {
        final long id;
        final String name;
        public String note;

        public Withers(long id) {
            this(id, "unset");
        }

        private Withers(long id, String name) {
            this.id = id;
            this.name = name;
        }

        public Withers withName(String value) {
            return new Withers(id, value);
        }
    }

    static class InheritedWither extends Withers {
        InheritedWither(long id) {
            super(id);
        }
    }

    static class Several {
        final long id;
        final String name;

        Several(long id) {
            this(id, "unset");
        }

        Several(String id, String name) {
            this(-1, name);
        }

        Several(long id, String name) {
            this.id = id;
            this.name = name;
        }

        Several(Several original) {
            this(original.id, original.name);
        }
    }

    static class Undecided {
        Undecided(long id) {}

        Undecided(String name) {}
    }

    static class Closed extends Entity<Long, Closed> {
        private String name;
        private final List<Several> parts = new ArrayList<>();

        Closed(long id) {
            this.id = id;
        }
    }

    static class Parent {
        final long id;
        public List<IdThenSetter> parts = List.of();
        public @Nullable Pair owner;
        public Optional<String> note = Optional.of("unset");
        public @Nullable Parent next;

        Parent(long id) {
            this.id = id;
        }
    }

    record Pair(long id, String name) {}

    record Two(FullBean first, Several second) {}

    @QueryFile
    interface Rows {
        @InlineQuery(BOTH)
        IdThenSetter idThenSetter();

        @InlineQuery("SELECT 7 AS id")
        IdThenSetter idAlone();

        @InlineQuery(BOTH)
        BeanWithoutIdSetter beanWithId();

        @InlineQuery("SELECT 'a' AS name")
        BeanWithoutIdSetter beanWithoutId();

        @InlineQuery(BOTH)
        FullBean fullBean();

        @InlineQuery("SELECT 7 AS id, 'a' AS nam")
        FullBean misspelt();

        @InlineQuery(BOTH)
        Fluent fluent();

        @InlineQuery("SELECT 7 AS id")
        Fluent fluentWithoutName();

        @InlineQuery(BOTH + ", 'n' AS note")
        Withers withers();

        @InlineQuery(BOTH)
        InheritedWither inheritedWither();

        @InlineQuery(BOTH)
        Several several();

        @InlineQuery("SELECT 7 AS id")
        Several shortest();

        @InlineQuery(BOTH)
        Undecided undecided();

        @InlineQuery(BOTH)
        Closed closed();

        @InlineQuery("SELECT 7 AS id, 1 AS parts_id, 'a' AS parts_name")
        Closed closedList();

        @InlineQuery("SELECT 7 AS id, 'x' AS spare")
        Closed spare();

        @InlineQuery("SELECT 7 AS id, x AS parts_id, 'p' || x AS parts_name, 3 AS owner_id FROM system_range(1, 2)")
        Parent folded();

        @InlineQuery("SELECT 7 AS id, 3 AS owner_id, 'o' AS owner_name, CAST(NULL AS TEXT) AS note")
        Parent nested();

        @InlineQuery(BOTH + ", 8 AS id, 'b' AS name")
        Two runs();
    }

    @AutoClose
    private static final Scratch DATABASE = TestDatabase.H2.create();

    private final Rows rows = new QueryFactory(new NamedParameterJdbcTemplate(DATABASE.pool())).bind(Rows.class);

    @Test
    void settersTakeWhatTheConstructorLeaves() {
        assertThat(rows.idThenSetter()).extracting("id", "name").containsExactly(7L, "a");
        assertThat(rows.idAlone()).extracting("id", "name").containsExactly(7L, "unset");
    }

    @Test
    void aBeanIsBuiltThroughItsSettersUnlessThatLeavesAFieldOut() {
        assertThat(rows.beanWithId()).extracting("id", "name", "via").containsExactly(7L, "a", "constructor");
        assertThat(rows.beanWithoutId()).extracting("name", "via").containsExactly("a", "setter");
        assertThat(rows.fullBean()).extracting("id", "name", "via").containsExactly(7L, "a", "setter");
        assertThatThrownBy(rows::misspelt).hasMessageContaining("FullBean.name has no column 'name'");
    }

    @Test
    void inheritedFluentSettersAndPublicFieldsAreFilled() {
        assertThat(rows.fluent()).extracting("id", "name").containsExactly(7, "a");
        assertThatThrownBy(rows::fluentWithoutName).hasMessageContaining("Fluent.name has no column 'name'");
    }

    @Test
    void theCopyThatAWitherMakesIsTheResult() {
        assertThat(rows.withers()).extracting("id", "name", "note").containsExactly(7L, "a", "n");
        assertThatThrownBy(rows::inheritedWither).hasMessageContaining("returns a copy that is no InheritedWither");
    }

    @Test
    void theColumnsChooseTheConstructor() {
        assertThat(rows.several()).extracting("id", "name").containsExactly(7L, "a");
        assertThat(rows.shortest()).extracting("id", "name").containsExactly(7L, "unset");
        assertThatThrownBy(rows::undecided).hasMessageContaining("two constructors that fit the columns equally well");
    }

    @Test
    void aColumnForAFieldThatNothingCanFillIsAnError() {
        assertThatThrownBy(rows::closed).hasMessageContaining("column 'NAME' matches the field Closed.name");
        assertThatThrownBy(rows::closedList).hasMessageContaining("matches the field Closed.parts");
        assertThat(rows.spare().id).isEqualTo(7L);
    }

    @Test
    void nestedAndFoldedClassesFollowTheSameRules() {
        Parent folded = rows.folded();
        assertThat(folded.parts).extracting("name").containsExactly("p1", "p2");
        assertThat(folded.owner).isNull();
        assertThat(rows.nested())
                .extracting("owner", "note", "parts")
                .containsExactly(new Pair(3, "o"), Optional.empty(), List.of());
        assertThat(rows.runs())
                .extracting("first.id", "first.name", "second.id", "second.name")
                .containsExactly(7L, "a", 8L, "b");
    }
}

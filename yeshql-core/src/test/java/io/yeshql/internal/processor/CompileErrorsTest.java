package io.yeshql.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.signature.InterfaceFit;
import io.yeshql.internal.signature.JavaInterface;
import io.yeshql.internal.signature.MethodFit;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the compiler reports beyond the misfits that start-up reports too. */
class CompileErrorsTest {

    private static final String WIPE = "-- name:wipe\nDELETE FROM t";

    @TempDir
    Path folder;

    private Project main;

    @BeforeEach
    void createApplication() throws IOException {
        main = new Project(folder.resolve("main")).application("shop.App");
    }

    @Test
    void allMistakesComeTogetherAndNoneOfTheirConsequences() throws IOException {
        main.query("a.sql", "-- name:find :: Maybe (Long, String)\n-- :email :: Strng\nSELECT :email, 2")
                .query("b.sql", "-- name:all :: [_]\nSELECT * FROM t")
                .query("c.sql", "-- name:wipe\nDELETE FROM t WHERE a = :user.name")
                .query("e-f.sql", WIPE)
                .query("e_f.sql", WIPE)
                .java("shop.Till", "class Till { shop.queries.AQueries a; shop.queries.BQueries b; }");

        assertThat(main.compile().errors())
                .satisfiesExactly(
                        a -> assertThat(a)
                                .startsWith("queries/a.sql:2:14: unknown type 'Strng'; did you mean 'String'?"),
                        b -> assertThat(b).startsWith("queries/b.sql:1:1:").contains("add yeshql-maven-plugin"),
                        c -> assertThat(c).startsWith("queries/c.sql:2:25:").contains("'-- :user :: <type>'"),
                        e -> assertThat(e).contains("would both have the interface EFQueries"));
    }

    @Test
    void aClassThatTheInterfaceCannotReachIsReportedInTheFile() throws IOException {
        main.query("a.sql", "-- name:all :: [shop.App]\nSELECT * FROM t");

        assertThat(main.compile().errors())
                .anyMatch(error -> error.startsWith("queries/a.sql:1:17: shop.App has to be public"));
    }

    @Test
    void mistakesInJavaPointToTheirLines() throws IOException {
        main.query("users.sql", WIPE)
                .query("orders.sql", "-- @template a\n" + WIPE)
                .java("shop.A", "@QueryFile(\"users\") interface A {\n\n int clear(); }")
                .java("shop.B", "@QueryFile(\"users\") interface B {}")
                .java("shop.C", "@QueryFile(\"queries/users.sql\") interface C {}")
                .java("shop.D", "@QueryFile class D {}")
                .java("shop.E", "interface E { @InlineQuery(\"SELECT 1\") int one(); }")
                .java("shop.F", "@QueryFile(value = \"orders\", template = \"b\") interface F {}");

        assertThat(main.compile().all())
                .satisfiesExactlyInAnyOrder(
                        a -> assertThat(a).startsWith("A.java:3: ").contains("method 'clear' has no query"),
                        b -> assertThat(b).startsWith("B.java:1: the file 'users' already has the interface shop.A"),
                        c -> assertThat(c).startsWith("C.java:1: ").endsWith("did you mean 'users'?"),
                        d -> assertThat(d).startsWith("D.java:1: @QueryFile belongs on an interface"),
                        e -> assertThat(e).startsWith("E.java:1: ").endsWith("add @QueryFile to it"),
                        f -> assertThat(f).contains("names the template 'a' but F names 'b'"));
    }

    @Test
    void aTypeInTheWayOfAGeneratedOneIsReported() throws IOException {
        main.query("users.sql", WIPE).java("shop.queries.UsersQueries", "interface UsersQueries {}");

        assertThat(main.compile().errors()).singleElement().asString().contains("mark that type @QueryFile(\"users\")");
    }

    @Test
    void aFileOfADependencyIsCheckedAndItsClassesKeepTheirNullness() throws IOException {
        Project library = new Project(folder.resolve("library"))
                .query("users.sql", "-- name:all :: (Long, String?)\nSELECT id, email FROM t\n" + WIPE)
                .java("lib.User", "@NullMarked public record User(long id, @Nullable String email) {}");
        library.compile();
        Project user = new Project(folder.resolve("user"), library)
                .java(
                        "shop.Users",
                        "@QueryFile(\"users\") interface Users { List<lib.User> all(); int wipe(int id); }");

        assertThat(user.compile().all()).singleElement().asString().contains("Users.wipe does not fit");
    }

    @Test
    void variantsForOtherDatabasesThanTheAssumedOneAreEnough() throws IOException {
        main.query(
                        "users.sql",
                        "-- name:wipe\n-- @dialect h2\nDELETE FROM t\n-- name:wipe\n-- @dialect sqlite\nDELETE FROM t")
                .java("shop.Users", "@QueryFile(\"users\") interface Users { void wipe(); }");

        assertThat(main.compile().all()).isEmpty();
    }

    @Test
    void everyWrongOptionIsReported() throws IOException {
        assertThat(main.compile(
                                "-Ayeshql.directory=" + folder.resolve("missing"),
                                "-Ayeshql.package=a.class",
                                "-Ayeshql.encoding",
                                "-Ayeshql.maxFileSize=lots")
                        .errors())
                .hasSize(4)
                .allMatch(error -> error.startsWith("the option -Ayeshql."));
    }

    @Test
    void aFileOverTheGivenSizeIsRefused() throws IOException {
        main.query("users.sql", WIPE + " ".repeat(1500));

        assertThat(main.compile("-Ayeshql.maxFileSize=1KB").errors())
                .singleElement()
                .asString()
                .startsWith("queries/users.sql");
        assertThat(main.compile("-Ayeshql.maxFileSize=2kb").all()).isEmpty();
    }

    @Test
    void namesThatTheCompilerMatchedHoldAtRunTimeWithoutTheParametersFlag() throws IOException {
        assertThat(positionsAtStartUp()).containsExactly(1, 0);
    }

    @Test
    void argumentsGoByOrderWhereNoNamesWereKept() throws IOException {
        assertThat(positionsAtStartUp("-proc:none")).containsExactly(0, 1);
    }

    private List<Integer> positionsAtStartUp(String... options) throws IOException {
        String sql = "-- name:rename\nUPDATE t SET a = :to WHERE a = :from";
        main.query("users.sql", sql)
                .java("shop.Users", "@QueryFile(\"users\") interface Users { int rename(String from, String to); }");
        assertThat(main.compile(options).all()).isEmpty();
        try (URLClassLoader loader = main.loader()) {
            Reflected classes = new Reflected(loader);
            Diagnostics diagnostics = new Diagnostics();
            FileDefinition file = FileParser.parse("users", new Source("users.sql", sql), Dialect.H2, diagnostics);
            JavaInterface type = classes.interfaceOf(classes.load("shop.Users").orElseThrow());
            return InterfaceFit.check(type, file, classes, Dialect.H2, diagnostics).get(0).arguments().stream()
                    .map(MethodFit.Argument::index)
                    .toList();
        }
    }
}

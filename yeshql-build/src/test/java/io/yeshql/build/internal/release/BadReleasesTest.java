package io.yeshql.build.internal.release;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.build.internal.database.SetupException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** None of these may pass, or take long. */
class BadReleasesTest {

    private static final String QUERIES = "queries/pets.sql";
    private static final byte[] QUERY = "-- name:one :: One Long\nSELECT 1;".getBytes(StandardCharsets.UTF_8);

    /** Where an entry of a zip's directory has them. */
    private static final int CHECKSUM = 16;

    private static final int SIZE = 24;

    private Project project;

    @BeforeEach
    void writeProject(@TempDir Path folder) throws IOException {
        project = new Project(folder).write("schema.sql", "CREATE TABLE pets (id INT);");
    }

    @Test
    void oneThatIsMissing() {
        refuses(Path.of("nowhere.jar"), "<released> names nowhere.jar, which does not exist");
    }

    @Test
    void oneThatIsCutShort() throws IOException {
        Path jar = project.jar(Map.of(QUERIES, QUERY));
        Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), 60));

        refuses(jar, "shop-1.0.jar: it is no jar, or is damaged");
    }

    @Test
    void oneWithADamagedFile() throws IOException {
        refuses(claiming(CHECKSUM, 1, Map.of(QUERIES, QUERY)), "pets.sql: it is damaged");
        refuses(project.jar(Map.of(QUERIES, QUERY, "BOOT-INF/lib/a.jar", QUERY)), "a.jar: it is no jar");
        refuses(
                project.jar(Map.of("A.class", "io/yeshql/QueryFile".getBytes(StandardCharsets.UTF_8))),
                "A.class: it is no class file");
    }

    @Test
    void oneWithoutQueries() throws IOException {
        refuses(project.jar(Map.of("pets.sql", QUERY)), "which holds no queries");
        refuses(project.resources, "which holds no queries");
        refuses(
                project.jar(Map.of(QUERIES, "-- name:one :: Strng\nSELECT 1;".getBytes(StandardCharsets.UTF_8))),
                "holds no query that can be checked against h2.\nshop-1.0.jar!/queries/pets.sql:1:");
    }

    @Test
    void oneThatIsHugeOrLiesAboutItsSize() throws IOException {
        refuses(claiming(SIZE, 1 << 30, Map.of(QUERIES, QUERY)), "it is larger than 64 MB");
        refuses(claiming(SIZE, Integer.MAX_VALUE, Map.of("a", QUERY, "b", QUERY, "c", QUERY)), "more than 4 GB");
        refuses(claiming(SIZE, 10, Map.of(QUERIES, new byte[1 << 20])), "it is larger than its archive says");
    }

    @Test
    void oneThatIsNestedDeeply() throws IOException {
        Map<String, byte[]> files = Map.of(QUERIES, QUERY);
        for (int i = 0; i < 50; i++) {
            files = Map.of("BOOT-INF/lib/a.jar", Project.zip(files));
        }

        refuses(project.jar(files), "nested more than 3 deep");
    }

    @Test
    void oneWhosePathsLeadOutOfIt() throws IOException {
        byte[] rejected = "-- name:one :: One Long\nSELECT nope;".getBytes(StandardCharsets.UTF_8);

        refuses(project.jar(Map.of(QUERIES, rejected, "../out.sql", QUERY)), "its path leads out of the archive");
    }

    @Test
    void aFolderWithTwoReleases() throws IOException {
        project.jar(Map.of(QUERIES, QUERY));
        Files.write(project.folder.resolve("shop-2.0.jar"), Project.zip(Map.of(QUERIES, new byte[1])));

        refuses(project.folder, "so this is not one release");
    }

    @Test
    void oneWithoutADatabase() throws IOException {
        project.database = null;

        refuses(project.jar(Map.of(QUERIES, QUERY)), "nothing to check the queries against");
    }

    private Path claiming(int field, int value, Map<String, byte[]> files) throws IOException {
        Path jar = project.jar(files);
        ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(jar)).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < zip.limit() - 4; i++) {
            if (zip.getInt(i) == 0x02014b50) {
                zip.putInt(i + field, value);
            }
        }
        return Files.write(jar, zip.array());
    }

    private void refuses(Path release, String message) {
        assertThatThrownBy(() -> project.check(release))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining(message);
    }
}

package io.yeshql.spring.internal.endpoint;

import io.yeshql.spring.internal.load.Database;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The database behind one template.
 *
 * @param identified whether it has been reached once; until then the fields about it are empty or false
 * @param tables those whose columns the queries return, as far as the driver tells
 */
public record DataSourceDescriptor(
        String template,
        boolean identified,
        String product,
        String productVersion,
        String driver,
        String driverVersion,
        boolean transactions,
        List<Table> tables) {

    /** A table and those of its columns that some query returns. */
    public record Table(String name, List<String> columns) {}

    static DataSourceDescriptor of(Database database, List<FileDescriptor> files) {
        String template = database.name();
        return database.known()
                .map(known -> new DataSourceDescriptor(
                        template,
                        true,
                        known.name(),
                        known.version(),
                        known.driver(),
                        known.driverVersion(),
                        known.transactions(),
                        tablesOf(template, files)))
                .orElseGet(() -> new DataSourceDescriptor(template, false, "", "", "", "", false, List.of()));
    }

    private static List<Table> tablesOf(String template, List<FileDescriptor> files) {
        Map<String, Set<String>> tables = new TreeMap<>();
        files.stream()
                .filter(file -> file.template().equals(template))
                .flatMap(file -> file.queries().stream())
                .flatMap(query -> query.result().columns().stream())
                .filter(column -> !column.table().isEmpty())
                .forEach(column -> {
                    Set<String> columns = tables.computeIfAbsent(column.table(), name -> new TreeSet<>());
                    if (!column.column().isEmpty()) {
                        columns.add(column.column());
                    }
                });
        return tables.entrySet().stream()
                .map(table -> new Table(table.getKey(), List.copyOf(table.getValue())))
                .toList();
    }
}

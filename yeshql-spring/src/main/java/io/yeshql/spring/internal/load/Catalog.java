package io.yeshql.spring.internal.load;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.spring.QueryCatalog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;

/** Every file of an application, loaded together so that all their mistakes are reported at once. */
public final class Catalog implements QueryCatalog {
    private static final Log LOG = LogFactory.getLog("io.yeshql");

    private final Map<String, LoadedFile> byBean = new LinkedHashMap<>();
    private final Map<String, Database> databases = new TreeMap<>();

    /** The diagnostics may already hold mistakes, whose files are not looked at again. */
    public Catalog(List<QuerySource> sources, Loader loader, Templates templates, Diagnostics diagnostics) {
        Set<String> faulty = diagnostics.errors().stream()
                .map(error -> error.at().source().path())
                .collect(Collectors.toSet());
        List<Read> files = new ArrayList<>();
        for (QuerySource source : sources) {
            Source text = loader.read(source, diagnostics);
            if (text != null || (source.file() == null && !faulty.contains(source.path()))) {
                files.add(new Read(source, text, templateOf(source, text, diagnostics)));
            }
        }
        // A file of definitions runs nothing, so it does not call for a default template where no other file does.
        files.stream()
                .filter(Read::needsTemplate)
                .min(Comparator.comparing(file -> file.template().bean()))
                .ifPresent(first -> files.replaceAll(
                        file -> file.needsTemplate() ? file : new Read(file.source(), file.text(), first.template())));
        Set<String> named = files.stream().map(file -> file.template().bean()).collect(Collectors.toSet());
        OuterNames others = loader.among(() ->
                sources.stream().map(QuerySource::file).filter(Objects::nonNull).toList());
        Map<String, Optional<Database>> byWanted = new HashMap<>();
        for (Read file : files) {
            Optional<Database> database = byWanted.computeIfAbsent(
                    file.template().bean(),
                    wanted -> templates
                            .choose(wanted, named, file.template().at(), diagnostics)
                            .map(name -> database(name, loader, templates)));
            database.ifPresent(found -> byBean.put(
                    file.source().bean(),
                    new LoadedFile(file.source(), file.text(), others, found, loader, diagnostics)));
        }
        Loader.report(diagnostics);
    }

    @Override
    public List<LoadedFile> files() {
        return List.copyOf(byBean.values());
    }

    public List<Database> databases() {
        return List.copyOf(databases.values());
    }

    /** The factory method of every query bean. */
    public Object bean(String name) {
        LoadedFile file = byBean.get(name);
        if (file == null) {
            throw new IllegalStateException("the query file of bean '" + name + "' is no longer there");
        }
        return file.newInstance();
    }

    private Database database(String name, Loader loader, Templates templates) {
        return databases.computeIfAbsent(name, key -> {
            Database database = loader.database(name, templates.get(name));
            try {
                database.product();
            } catch (DataAccessException e) {
                LOG.warn("The database of '" + name
                        + "' cannot be reached, so its queries are not verified; each file is"
                        + " checked against its interface at its first call. " + e.getMostSpecificCause());
            }
            return database;
        });
    }

    private static FileDefinition.Template templateOf(
            QuerySource source, @Nullable Source text, Diagnostics diagnostics) {
        FileDefinition.Template annotated = new FileDefinition.Template(source.template(), source.at());
        FileDefinition.Template stated =
                text == null ? annotated : FileParser.template(text).orElse(annotated);
        if (!annotated.bean().isEmpty() && !annotated.bean().equals(stated.bean())) {
            diagnostics.error(
                    stated.at(),
                    "the file names the template '" + stated.bean() + "', but "
                            + source.beanType().getSimpleName() + " names '" + annotated.bean() + "'; keep one");
        }
        return stated;
    }

    private record Read(QuerySource source, @Nullable Source text, FileDefinition.Template template) {

        boolean needsTemplate() {
            Class<?> type = source.type();
            return text == null
                    || !template.bean().isEmpty()
                    || FileParser.hasQueries(text)
                    || (type != null && type.getMethods().length > 0);
        }
    }
}

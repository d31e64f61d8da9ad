package io.yeshql.spring.internal.boot;

import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Suggestions;
import io.yeshql.spring.internal.load.Templates;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.sql.DataSource;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** Chooses among the application's templates, and never guesses which database was meant. */
record TemplateBeans(ConfigurableListableBeanFactory beans) implements Templates {
    @Override
    public NamedParameterJdbcTemplate get(String name) {
        return beans.getBean(name, NamedParameterJdbcTemplate.class);
    }

    @Override
    public Optional<String> choose(String wanted, Set<String> named, Location at, Diagnostics diagnostics) {
        List<String> templates = namesOf(NamedParameterJdbcTemplate.class);
        if (!wanted.isEmpty()) {
            if (beans.containsBean(wanted) && beans.getBean(wanted) instanceof NamedParameterJdbcTemplate) {
                return Optional.of(wanted);
            }
            diagnostics.error(
                    at,
                    "there is no NamedParameterJdbcTemplate bean named '" + wanted + "'"
                            + Suggestions.didYouMean(wanted, templates)
                            + (templates.isEmpty() ? "" : "\nThe application has: " + String.join(", ", templates)));
            return Optional.empty();
        }
        String primary;
        try {
            primary = beans.resolveNamedBean(NamedParameterJdbcTemplate.class).getBeanName();
        } catch (NoSuchBeanDefinitionException e) {
            diagnostics.error(at, whyNone(templates));
            return Optional.empty();
        }
        if (named.contains(primary) && isSideline(primary)) {
            diagnostics.error(
                    at,
                    "this file names no template, and the only one, '" + primary + "', is for another data source"
                            + " than the primary one\nSpring Boot makes no template once the application has one. Declare '"
                            + primary
                            + "' with @Bean(defaultCandidate = false), or add a @Primary template.");
            return Optional.empty();
        }
        return Optional.of(primary);
    }

    private boolean isSideline(String template) {
        return namesOf(DataSource.class).size() > 1
                && !(beans.containsBeanDefinition(template)
                        && beans.getBeanDefinition(template).isPrimary())
                && get(template).getJdbcOperations() instanceof JdbcTemplate jdbc
                && jdbc.getDataSource()
                        != beans.getBeanProvider(DataSource.class).getIfUnique();
    }

    private String whyNone(List<String> templates) {
        List<String> dataSources = namesOf(DataSource.class);
        String orName = ", or name a template in the file with '-- @template'";
        if (!templates.isEmpty()) {
            return "none of the NamedParameterJdbcTemplate beans (" + String.join(", ", templates)
                    + ") is the primary one; mark one @Primary" + orName;
        }
        if (dataSources.size() > 1) {
            return "there are " + dataSources.size() + " data sources (" + String.join(", ", dataSources)
                    + ") and no NamedParameterJdbcTemplate for them; mark one @Primary" + orName;
        }
        return dataSources.isEmpty()
                ? "there is no DataSource to run queries on; set spring.datasource.url, or yeshql.enabled=false"
                : "there is no NamedParameterJdbcTemplate bean; declare one for '" + dataSources.get(0) + "'";
    }

    private List<String> namesOf(Class<?> type) {
        return List.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, type));
    }
}

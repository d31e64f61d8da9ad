package io.yeshql.gradle;

import io.yeshql.gradle.internal.Wiring;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.plugins.JavaPlugin;

/** The plugin {@code io.yeshql}, which adds the tasks {@code generateQueries} and {@code checkQueries}. */
public final class YeshqlPlugin implements Plugin<Project> {

    @Override
    public void apply(Project project) {
        project.getPluginManager().apply(JavaPlugin.class);
        new Wiring(project, project.getExtensions().create("yeshql", YeshqlExtension.class)).apply();
    }
}

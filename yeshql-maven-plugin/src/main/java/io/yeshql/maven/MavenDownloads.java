package io.yeshql.maven;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.SetupException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** Fetches through Maven, so that its mirrors, proxies and offline mode apply. */
record MavenDownloads(RepositorySystem repositories, MavenSession session, MavenProject project) implements Downloads {

    @Override
    public Path jar(String artifact, String version) {
        ArtifactRequest request = new ArtifactRequest(
                new DefaultArtifact(artifact + ":" + version), project.getRemoteProjectRepositories(), null);
        try {
            return repositories
                    .resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (ArtifactResolutionException e) {
            throw new SetupException("Could not fetch " + artifact + ":" + version + ". " + e.getMessage(), e);
        }
    }

    @Override
    public List<Path> jarWithDependencies(String artifact, String version) {
        var root = new org.eclipse.aether.graph.Dependency(new DefaultArtifact(artifact + ":" + version), "runtime");
        DependencyRequest request = new DependencyRequest(
                new CollectRequest(List.of(root), List.of(), project.getRemoteProjectRepositories()), null);
        try {
            return repositories
                    .resolveDependencies(session.getRepositorySession(), request)
                    .getArtifactResults()
                    .stream()
                    .map(result -> result.getArtifact().getFile().toPath())
                    .toList();
        } catch (DependencyResolutionException e) {
            throw new SetupException("Could not fetch " + artifact + ":" + version + ". " + e.getMessage(), e);
        }
    }

    @Override
    public Optional<String> projectVersion(String artifact) {
        return versionIn(project.getDependencies(), artifact);
    }

    @Override
    public Optional<String> managedVersion(String artifact) {
        return projectVersion(artifact)
                .or(() -> Optional.ofNullable(project.getDependencyManagement())
                        .flatMap(managed -> versionIn(managed.getDependencies(), artifact)));
    }

    private static Optional<String> versionIn(List<Dependency> dependencies, String artifact) {
        return dependencies.stream()
                .filter(each -> artifact.equals(each.getGroupId() + ":" + each.getArtifactId()))
                .map(Dependency::getVersion)
                .findFirst();
    }

    @Override
    public Path cache() {
        return session.getRepositorySession()
                .getLocalRepository()
                .getBasedir()
                .toPath()
                .resolve(".cache/yeshql");
    }
}

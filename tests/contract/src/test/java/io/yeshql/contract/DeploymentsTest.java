package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;

import io.yeshql.testing.PgBouncer;
import io.yeshql.testing.Scratch;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs the contract suite again: all of it through a pooler, and what a driver's option can affect under each option. */
class DeploymentsTest {
    private static final List<Class<?>> UNDER_EACH_OPTION = List.of(
            TypesTest.class,
            ArraysTest.class,
            ListsTest.class,
            OptionalPartsTest.class,
            BatchTest.class,
            ReturningTest.class,
            StreamTest.class,
            ErrorsTest.class);

    @ParameterizedTest
    @EnumSource
    void theContractHolds(Deployment deployment) {
        // Without its server, or the pooler, this test is skipped as any other is.
        try (Scratch database = deployment.database.create()) {
            if (deployment == Deployment.PGBOUNCER) {
                PgBouncer.inFrontOf(database, 1).close();
            }
        }
        PostDiscoveryFilter chosen =
                test -> FilterResult.includedIf(test.getSource().orElse(null) instanceof MethodSource method
                        && runs(method.getJavaClass(), deployment));
        SummaryGeneratingListener listener = new SummaryGeneratingListener();

        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectPackage(getClass().getPackageName()))
                                .filters(chosen, TagFilter.excludeTags(Contract.DIRECT, "replica"))
                                .configurationParameter(Contract.DEPLOYMENT, deployment.name())
                                .build(),
                        listener);

        assertAll(
                deployment.name(),
                listener.getSummary().getFailures().stream().limit(5).map(failure -> () -> {
                    throw new AssertionError(
                            failure.getTestIdentifier().getDisplayName() + " " + failure.getException(),
                            failure.getException());
                }));
        assertThat(listener.getSummary().getTestsSucceededCount()).isGreaterThan(50);
    }

    private static boolean runs(Class<?> test, Deployment deployment) {
        return switch (deployment) {
            case PGBOUNCER -> Contract.class.isAssignableFrom(test);
            // These change how a statement is stopped.
            case MYSQL_PREPARED_ON_SERVER, MYSQL_CURSORS, MARIADB_THROUGH_CONNECTOR_J ->
                test == TimeoutTest.class || UNDER_EACH_OPTION.contains(test);
            default -> UNDER_EACH_OPTION.contains(test);
        };
    }
}

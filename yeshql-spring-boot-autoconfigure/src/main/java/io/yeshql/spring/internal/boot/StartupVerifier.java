package io.yeshql.spring.internal.boot;

import io.yeshql.spring.internal.verify.Verification;
import java.lang.reflect.Method;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Verifies once every other singleton exists, so after anything that makes tables, and before the web server starts.
 * Boot never makes a bean of this kind lazy.
 */
final class StartupVerifier implements SmartInitializingSingleton {
    static final String JPA = "jakarta.persistence.EntityManagerFactory";

    private final Verification verification;
    private final ListableBeanFactory beans;

    StartupVerifier(Verification verification, ListableBeanFactory beans) {
        this.verification = verification;
        this.beans = beans;
    }

    @Override
    public void afterSingletonsInstantiated() {
        verification.run(this::awaitJpa);
    }

    /** Hibernate may be making tables in the background, or not have begun. Any use of its factory waits for it. */
    private void awaitJpa() {
        ClassLoader loader = getClass().getClassLoader();
        if (ClassUtils.isPresent(JPA, loader)) {
            Class<?> type = ClassUtils.resolveClassName(JPA, loader);
            Method isOpen = ClassUtils.getMethod(type, "isOpen");
            beans.getBeansOfType(type).values().forEach(factory -> ReflectionUtils.invokeMethod(isOpen, factory));
        }
    }
}

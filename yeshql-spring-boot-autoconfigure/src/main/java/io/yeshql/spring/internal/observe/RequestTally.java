package io.yeshql.spring.internal.observe;

import static org.springframework.web.context.request.RequestAttributes.SCOPE_REQUEST;

import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** Keeps a tally in an attribute of the request, which its asynchronous dispatches share. Loaded only with spring-web. */
final class RequestTally {
    private static final String ATTRIBUTE = Tally.class.getName();

    /** Marks the mock request that Spring's test framework puts around a whole test method. */
    private static final String AROUND_A_TEST =
            "org.springframework.test.context.web.ServletTestExecutionListener.createdByTheTestContextFramework";

    private RequestTally() {}

    /** Null outside a request. */
    static @Nullable Tally current() {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        if (request == null) {
            return null;
        }
        try {
            return request.getAttribute(ATTRIBUTE, SCOPE_REQUEST) instanceof Tally tally ? tally : begin(request);
        } catch (IllegalStateException ended) {
            // A task that was handed the request's attributes has outlived the request.
            return null;
        }
    }

    private static @Nullable Tally begin(RequestAttributes request) {
        if (request.getAttribute(AROUND_A_TEST, SCOPE_REQUEST) != null) {
            return null;
        }
        synchronized (request) {
            if (request.getAttribute(ATTRIBUTE, SCOPE_REQUEST) instanceof Tally ofAnotherThread) {
                return ofAnotherThread;
            }
            Tally tally = new Tally("web request");
            request.setAttribute(ATTRIBUTE, tally, SCOPE_REQUEST);
            return tally;
        }
    }
}

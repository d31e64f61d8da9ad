package io.yeshql.spring.internal.observe;

import io.yeshql.internal.signature.GeneratedQueries;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Finds the application's line from which the query on this thread was called. */
final class Caller {
    private static final List<String> LIBRARIES = List.of(
            "java.",
            "jdk.",
            "sun.",
            "kotlin.",
            "kotlinx.",
            "org.springframework.",
            "org.mockito.",
            "io.yeshql.spring.internal.load.");

    /** In the names of subclasses that are made at run time. */
    private static final List<String> STAND_INS = List.of("$$SpringCGLIB$$", "$MockitoMock$", "$Yeshql");

    private Caller() {}

    /**
     * As a stack trace spells it, or nothing. The loop is often one class further out than the call, as behind a
     * repository, so the application's next class is named too.
     */
    static String describe() {
        List<StackFrame> frames = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(Stream::toList);
        List<StackFrame> own = frames.stream()
                .skip(afterProxies(frames))
                .filter(frame -> !isStandIn(frame)
                        && !frame.getDeclaringClass().isAnnotationPresent(GeneratedQueries.class)
                        && LIBRARIES.stream().noneMatch(frame.getClassName()::startsWith))
                .toList();
        if (own.isEmpty()) {
            return "";
        }
        StackFrame first = own.get(0);
        return spelt(first)
                + own.stream()
                        .filter(frame -> !outermost(frame).equals(outermost(first)))
                        .filter(frame -> domain(frame).equals(domain(first)))
                        .findFirst()
                        .map(frame -> ", from " + spelt(frame))
                        .orElse("");
    }

    /** Advice on a query bean puts a second proxy around it, and between the two are the aspects' frames. */
    private static int afterProxies(List<StackFrame> frames) {
        int innermost = 0;
        while (innermost < frames.size() && !isStandIn(frames.get(innermost))) {
            innermost++;
        }
        for (int i = frames.size() - 1; i > innermost; i--) {
            StackFrame query = frames.get(innermost);
            Class<?> type = frames.get(i).getDeclaringClass();
            if (isStandIn(frames.get(i))
                    && frames.get(i).getMethodName().equals(query.getMethodName())
                    && Stream.of(query.getDeclaringClass().getInterfaces())
                            .allMatch(each -> each.isAssignableFrom(type))) {
                return i + 1;
            }
        }
        return innermost + 1;
    }

    private static boolean isStandIn(StackFrame frame) {
        return Proxy.isProxyClass(frame.getDeclaringClass())
                || STAND_INS.stream().anyMatch(frame.getClassName()::contains);
    }

    private static String outermost(StackFrame frame) {
        return frame.getClassName().split("\\$", -1)[0];
    }

    /** Such as {@code com.example}, which keeps the web server's and the test runner's frames out. */
    private static List<String> domain(StackFrame frame) {
        return Arrays.stream(frame.getDeclaringClass().getPackageName().split("\\.", -1))
                .limit(2)
                .toList();
    }

    private static String spelt(StackFrame frame) {
        return new StackTraceElement(
                        frame.getClassName(), frame.getMethodName(), frame.getFileName(), frame.getLineNumber())
                .toString();
    }
}

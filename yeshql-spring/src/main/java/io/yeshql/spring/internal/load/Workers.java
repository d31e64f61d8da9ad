package io.yeshql.spring.internal.load;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Threads for a part of start-up. Each inherits the context class loader of the thread that makes it. */
public final class Workers {

    private Workers() {}

    /** Worker 0 is the caller. Returns once all have ended, and throws what the first to fail threw. */
    public static void run(String name, int count, IntConsumer work) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        List<Thread> threads = new ArrayList<>();
        try {
            for (int i = 1; i < count; i++) {
                int worker = i;
                Thread thread = new Thread(() -> work.accept(worker), name + "-" + i);
                thread.setDaemon(true);
                thread.setUncaughtExceptionHandler((failed, thrown) -> failure.compareAndSet(null, thrown));
                thread.start();
                threads.add(thread);
            }
            work.accept(0);
        } finally {
            threads.forEach(Workers::await);
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    /** An interrupt is kept for later, since the thread may be using something that the caller is about to close. */
    static void await(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

package io.yeshql.spring.internal.observe;

import io.yeshql.spring.internal.call.CallListener;
import org.jspecify.annotations.Nullable;

/** Times the calls of one query for whoever wants them. Where nobody does, it reads no clock and allocates nothing. */
record Recorder(
        CallLog log, @Nullable Counters counters, @Nullable CallListener observer) implements CallListener {

    @Override
    public @Nullable Progress started() {
        Progress observed = observer == null ? null : observer.started();
        return counters != null || log.listening() ? new Timed(observed) : observed;
    }

    private final class Timed implements Progress {
        private final long start = System.nanoTime();
        private final @Nullable Progress observed;

        Timed(@Nullable Progress observed) {
            this.observed = observed;
        }

        @Override
        public void handedOver() {
            if (observed != null) {
                observed.handedOver();
            }
        }

        @Override
        public void ended(long rows, @Nullable Throwable failure) {
            long nanos = System.nanoTime() - start;
            if (counters != null) {
                counters.add(nanos, rows, failure != null);
            }
            // Before the observation ends, so that the line carries its span's id.
            log.write(nanos, rows, failure);
            if (observed != null) {
                observed.ended(rows, failure);
            }
        }
    }
}

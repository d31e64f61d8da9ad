package io.yeshql.spring.internal.observe;

import io.yeshql.internal.definition.Query;
import io.yeshql.spring.internal.call.CallListener;
import io.yeshql.spring.internal.call.Failures;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Notices a query that is called too often in one web request or, outside of one, in one transaction. */
final class RepeatWatch {
    static final String THRESHOLD = "yeshql.repeated-query-threshold";
    static final String FAIL = "yeshql.fail-on-repeated-query";

    private final int threshold;
    private final boolean fails;
    private final boolean web;

    /** By file and query. All its methods share one, which also stands for it in a tally. */
    private final Map<String, RepeatLog> logs = new ConcurrentHashMap<>();

    /** It looks for requests only if spring-web is there. */
    RepeatWatch(int threshold, boolean fails, boolean web) {
        this.threshold = threshold;
        this.fails = fails;
        this.web = web;
    }

    CallListener around(String file, Query query, Recorder recorder) {
        RepeatLog log = logs.computeIfAbsent(
                file + "/" + query.name(), key -> new RepeatLog(recorder.log().logger(), System::nanoTime));
        return new Watched(query, log, recorder);
    }

    private @Nullable Tally currentTally() {
        Tally ofRequest = web ? RequestTally.current() : null;
        return ofRequest != null ? ofRequest : TransactionTally.current();
    }

    private final class Watched implements CallListener {
        private final Query query;
        private final RepeatLog log;
        private final Recorder recorder;
        private volatile @Nullable String hint;

        Watched(Query query, RepeatLog log, Recorder recorder) {
            this.query = query;
            this.log = log;
            this.recorder = recorder;
        }

        @Override
        public @Nullable Progress started() {
            Tally tally = currentTally();
            if (tally != null) {
                long calls = tally.add(log);
                if (calls > threshold) {
                    exceeded(tally, calls);
                }
            }
            return recorder.started();
        }

        private void exceeded(Tally tally, long calls) {
            Counters counters = recorder.counters();
            if (counters != null) {
                counters.addRepeatedCall(calls);
            }
            if (calls == threshold + 1L) {
                String message = message(tally);
                if (counters != null) {
                    counters.addRepeat(message);
                }
                log.write(message);
            }
            if (fails) {
                // It is a failed call like any other that is refused before it is sent.
                RuntimeException refusal = new InvalidDataAccessApiUsageException(message(tally));
                Progress progress = recorder.started();
                if (progress != null) {
                    progress.ended(0, refusal);
                }
                throw refusal;
            }
        }

        private String message(Tally tally) {
            if (hint == null) {
                hint = LoopHint.of(query);
            }
            String caller = Caller.describe();
            return Failures.subject(query) + " was called more than " + (threshold == 1 ? "once" : threshold + " times")
                    + " in one " + tally.scope() + (caller.isEmpty() ? "" : ", at " + caller) + ". " + hint + ".";
        }
    }
}

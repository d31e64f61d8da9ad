package io.yeshql.contract.reporting;

import org.springframework.transaction.annotation.Transactional;

/** Works in the second database's transactions. */
public class Clerk {
    @Transactional("reportingTransactions")
    public void report(Runnable work) {
        work.run();
    }
}

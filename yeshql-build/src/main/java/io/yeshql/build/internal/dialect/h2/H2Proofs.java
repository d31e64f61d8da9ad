package io.yeshql.build.internal.dialect.h2;

import io.yeshql.build.internal.nullness.Proofs;

/** H2 keeps to its constraints and to the standard's rules for aggregates. */
public final class H2Proofs implements Proofs {

    @Override
    public boolean trustsColumns() {
        return true;
    }

    @Override
    public boolean allowsBareColumns() {
        return false;
    }
}

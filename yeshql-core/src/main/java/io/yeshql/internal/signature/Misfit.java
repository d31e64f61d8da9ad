package io.yeshql.internal.signature;

/** Why a method does not fit its query. The first reason ends the check of that method. */
final class Misfit extends Exception {

    Misfit(String reason) {
        super(reason, null, false, false);
    }
}

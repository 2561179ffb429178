package org.relplan.core.numerics;

import java.util.concurrent.CancellationException;

/** Hears how far long work has come. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    void report(long done, long total);

    /** Throws {@link CancellationException} if this thread was interrupted. Every long loop calls it. */
    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}

package org.relplan.core.demonstration;

import java.util.function.IntPredicate;

/** Searches among whole numbers. */
final class Counts {
    private Counts() {}

    /** The least number in a range at which a test holds that goes on holding; one past the range if there is none. */
    static int least(int from, int to, IntPredicate holds) {
        int low = from;
        int high = to + 1;
        while (low < high) {
            // Doubling comes first, as most answers are small and a test of a large number is slow.
            int probe = (int) Math.min(2L * low - from, (low + high) >>> 1);
            if (holds.test(probe)) {
                high = probe;
            } else {
                low = probe + 1;
            }
        }
        return low;
    }
}

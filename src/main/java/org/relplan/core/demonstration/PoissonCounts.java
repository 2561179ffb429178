package org.relplan.core.demonstration;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** The distribution of the number of failures N in one stretch of a test, for the counts below a bound. */
final class PoissonCounts {
    /** Up to this mean, exp(−mean) is far from underflow and starts the recurrence. */
    private static final double SMALL_MEAN = 50;

    private final double[] exactly;
    private final double[] atLeast;
    private final double[] cappedMean;
    private int first;
    private int last;

    PoissonCounts(int largestBound) {
        exactly = new double[largestBound];
        atLeast = new double[largestBound + 1];
        cappedMean = new double[largestBound + 1];
    }

    /** Takes a new mean, for the counts below a bound. Chances below {@code negligible} count as none. */
    void reset(double mean, int bound, double negligible) {
        Arrays.fill(exactly, 0, bound, 0);
        int start = mean < SMALL_MEAN ? 0 : (int) Math.min(mean, bound - 1);
        exactly[start] = start == 0 ? Math.exp(-mean) : RegularizedGamma.P.derivative(start + 1.0, mean);
        for (first = start; first > 0 && exactly[first] > negligible; first--) {
            exactly[first - 1] = exactly[first] * first / mean;
        }
        for (last = start; last < bound - 1 && (last < mean || exactly[last] > negligible); last++) {
            exactly[last + 1] = exactly[last] * mean / (last + 1);
        }
        atLeast[bound] = last < bound - 1 ? 0 : RegularizedGamma.P.value(bound, mean);
        for (int count = bound - 1; count > 0; count--) {
            atLeast[count] = atLeast[count + 1] + exactly[count];
        }
        for (int count = 1; count <= bound; count++) {
            cappedMean[count] = cappedMean[count - 1] + atLeast[count];
        }
    }

    /** P(N ≥ count), for a count from 1 to the bound. */
    double atLeast(int count) {
        return atLeast[count];
    }

    /** The mean of min(N, cap), for a cap up to the bound. */
    double cappedMean(int cap) {
        return cappedMean[cap];
    }

    /** Moves the chance at one count to that count plus N, and drops what reaches the ceiling or is negligible. */
    void spread(double[] chances, int count, int ceiling, double negligible) {
        double chance = chances[count];
        double least = negligible / chance;
        int from = first;
        int to = Math.min(last, ceiling - count - 1);
        while (from <= to && exactly[from] < least) {
            from++;
        }
        while (to >= from && exactly[to] < least) {
            to--;
        }
        chances[count] = 0;
        for (int more = from; more <= to; more++) {
            chances[count + more] += chance * exactly[more];
        }
    }
}

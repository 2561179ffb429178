package org.relplan.core.life;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where one sample's failures lie on probability paper, with no distribution assumed. The fraction failed is the
 * Kaplan–Meier estimate, or Turnbull's where some failures are known only to an interval. A failure at a known time
 * is put midway up its step, which in a complete sample is (i − ½)/n. Failures within an interval are put at its end,
 * where the estimate is defined.
 *
 * @param times rising times
 * @param fractions the fraction failed for each, above 0 and below 1
 */
public record PlottingPositions(double[] times, double[] fractions) {
    /** Smaller steps are what the iteration leaves of a step that is truly zero. */
    private static final double LEAST_STEP_IN_UNITS = 1e-4;

    /**
     * The positions for rows that each failed in (lower, upper]. The ends are equal for a failure at a known time, and
     * upper is infinite for a suspension.
     */
    public static PlottingPositions of(double[] lower, double[] upper, double[] counts) {
        double[] after = new double[lower.length];
        boolean intervals = false;
        for (int i = 0; i < after.length; i++) {
            after[i] = lower[i] == upper[i] ? Math.nextDown(upper[i]) : lower[i];
            intervals |= lower[i] < upper[i] && Double.isFinite(upper[i]);
        }
        double[] ends = innermostEnds(after, upper);
        int[] first = new int[after.length];
        int[] last = new int[after.length];
        boolean[] exact = new boolean[ends.length];
        for (int i = 0; i < after.length; i++) {
            first[i] = countUpTo(ends, after[i]);
            last[i] = countUpTo(ends, upper[i]);
            exact[last[i] - 1] |= lower[i] == upper[i];
        }
        double[] failed = intervals
                ? Turnbull.fractionsFailed(first, last, counts, ends.length)
                : kaplanMeier(first, upper, counts, ends.length);
        double leastStep = LEAST_STEP_IN_UNITS / Arrays.stream(counts).sum();
        int[] shown = IntStream.range(0, ends.length)
                .filter(j -> exact[j] || (j < ends.length - 1 && failed[j + 1] - failed[j] > leastStep))
                .toArray();
        return new PlottingPositions(
                Arrays.stream(shown).mapToDouble(j -> ends[j]).toArray(),
                Arrays.stream(shown)
                        .mapToDouble(j -> exact[j] ? (failed[j] + failed[j + 1]) / 2 : failed[j + 1])
                        .toArray());
    }

    /** The upper ends that come straight after a lower end. The estimate can rise only in the gaps that they close. */
    private static double[] innermostEnds(double[] lower, double[] upper) {
        double[] starts = lower.clone();
        double[] ends = upper.clone();
        Arrays.sort(starts);
        Arrays.sort(ends);
        int kept = 0;
        int passed = 0;
        for (double end : ends) {
            int before = passed;
            while (passed < starts.length && starts[passed] < end) {
                passed++;
            }
            if (passed > before) {
                ends[kept++] = end;
            }
        }
        return Arrays.copyOf(ends, kept);
    }

    private static int countUpTo(double[] rising, double value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The fraction failed before the first end and at each end, for failures and suspensions alone. */
    private static double[] kaplanMeier(int[] first, double[] upper, double[] counts, int ends) {
        double[] failures = new double[ends];
        double[] suspendedBefore = new double[ends];
        for (int i = 0; i < first.length; i++) {
            (Double.isFinite(upper[i]) ? failures : suspendedBefore)[first[i]] += counts[i];
        }
        double[] failed = new double[ends + 1];
        double atRisk = Arrays.stream(counts).sum();
        for (int j = 0; j < ends; j++) {
            atRisk -= suspendedBefore[j];
            failed[j + 1] = failures[j] == 0 ? 1 : failed[j] + (1 - failed[j]) * failures[j] / atRisk;
            atRisk -= failures[j];
        }
        return failed;
    }
}
